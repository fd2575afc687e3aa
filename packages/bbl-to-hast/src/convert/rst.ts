import type {Element, ElementContent} from 'hast'
import {type Block, joinParagraphs, withLabel} from './blocks.js'
import {plain} from './text.js'

/** Inline markup does not nest in reStructuredText, so each stretch gets one kind: the first here. */
const kinds = ['a', 'code', 'sup', 'sub', 'strong', 'b', 'em', 'i']

interface Stretch {
  /** The element that it is marked up as. */
  element: Element | undefined
  value: string
  /** Whether `value` is markup already. */
  isMarkup: boolean
}

/** An entry whose label is a valid name is a footnote or a citation, which `[label]_` refers to. */
export function toRst(blocks: readonly Block[]): string {
  const taken = new Set<string>()
  return joinParagraphs(
    blocks.map((block) => {
      const label = plain(block.label ?? [])
      const name = label.toLowerCase()
      if (!/^\[[a-z\d]+(?:[-_.+:][a-z\d]+)*\]$/.test(name) || taken.has(name)) {
        return paragraph(withLabel(block))
      }
      taken.add(name)
      return `.. ${label} ${paragraph(block.content)}`.trimEnd()
    })
  )
}

function paragraph(nodes: readonly ElementContent[]): string {
  const stretches: Stretch[] = []
  flatten(nodes, undefined, stretches)
  const parts = stretches.flatMap(toParts).filter(({value}) => value !== '')
  const line = parts.map(({value, isMarkup}, index) => {
    const previous = parts[index - 1]
    return previous && needsGap(previous, {value, isMarkup}) ? `\\ ${value}` : value
  })
  // "A. Author" would start a list, and most punctuation some other block.
  const opensBlock =
    !parts[0]?.isMarkup && /^(?:\w+[.)](?:\s|$)|[^\p{L}\p{N}\\[])/u.test(line[0]?.trim() ?? '')
  return (opensBlock ? '\\' : '') + line.join('').trim()
}

type Part = Pick<Stretch, 'value' | 'isMarkup'>

/** Markup is recognised only next to white space or certain punctuation; `\ ` is an invisible space. */
function needsGap(previous: Part, next: Part): boolean {
  if (next.isMarkup) return previous.isMarkup || !previous.value.endsWith(' ')
  return previous.isMarkup && !/^[ .,;:)]/.test(next.value)
}

function flatten(
  nodes: readonly ElementContent[],
  outer: Element | undefined,
  into: Stretch[]
): void {
  const add = (value: string): void => {
    const last = into.at(-1)
    if (last && !last.isMarkup && last.element === outer) last.value += value
    else into.push({element: outer, value, isMarkup: false})
  }
  for (const node of nodes) {
    if (node.type === 'text') add(node.value)
    else if (node.type !== 'element')
      into.push({element: undefined, value: node.value, isMarkup: true})
    else if (node.tagName === 'br') add(' ')
    else if (node.tagName !== 'math') flatten(node.children, stronger(node, outer), into)
    else if (outer?.tagName === 'a' || !node.data?.tex || /`|\\ ?$/.test(node.data.tex))
      add(plain([node]))
    else into.push({element: undefined, value: `:math:\`${node.data.tex}\``, isMarkup: true})
  }
}

function stronger(inner: Element, outer: Element | undefined): Element | undefined {
  const rank = kinds.indexOf(inner.tagName)
  return rank >= 0 && (!outer || rank < kinds.indexOf(outer.tagName)) ? inner : outer
}

function toParts({element, value, isMarkup}: Stretch): Part[] {
  if (isMarkup) return [{value, isMarkup}]
  // These end a line for docutils.
  const text = value.replace(/[\u0085\u2028\u2029]/g, ' ')
  const core = text.trim()
  if (!element || core === '') return [{value: escapeText(text), isMarkup: false}]
  const start = text.indexOf(core)
  return [
    {value: text.slice(0, start), isMarkup: false},
    {value: markUp(element, core), isMarkup: true},
    {value: text.slice(start + core.length), isMarkup: false}
  ]
}

/** A colon inside a word is escaped because docutils links any address, `javascript:` too. */
function escapeText(text: string): string {
  return text.replace(/[\\*`_|]|(?<=[a-z:]):(?! )/gi, '\\$&')
}

function markUp({tagName, properties}: Element, text: string): string {
  const escaped = escapeText(text)
  if (tagName === 'a') {
    const url = String(properties.href)
      .replace(/[`<>\\]/g, encodeURIComponent)
      .replace(/_$/, '%5F')
    return `\`${text.replace(/[\\`<>]/g, '\\$&')} <${url}>\`__`
  }
  if (tagName === 'code') return text.includes('`') ? `:literal:\`${escaped}\`` : `\`\`${text}\`\``
  if (tagName === 'sup' || tagName === 'sub') return `:${tagName}:\`${escaped}\``
  return tagName === 'em' || tagName === 'i' ? `*${escaped}*` : `**${escaped}**`
}
