import {characterEntities} from 'character-entities'
import {isBalanced} from '../syntax/loose-value.js'
import {findHandler} from './elements.js'

// Exporters often escape markup for TeX, or for HTML again, before they write it.
const LESS = String.raw`<|\{\\textless\}|\\textless(?:\{\}| ?)|\$\\less\$|\$<\$|\\?&(?:amp;)?lt;`
const GREATER = String.raw`>|\{\\textgreater\}|\\textgreater(?:\{\})?|\$\\greater\$|\$>\$|\\?&(?:amp;)?gt;`
const TAG = new RegExp(
  String.raw`(?:${LESS})(/?)(?:[a-z]+:)?([a-z][a-z\d-]{0,20})((?: [^<>{}]{0,300}?)??) ?(/?)(?:${GREATER})`,
  'gi'
)
const ENTITY =
  /(?:\{\\&\}|\\?&)(?:amp;)*?(?:([a-zA-Z][a-zA-Z\d]{1,31})|(?:\{\\#\}|\\?#)([xX][\da-fA-F]{1,6}|\d{1,7}));(?![a-z]{2,4};|#\w+;)/g

/** Where markup is quoted on purpose. */
const VERBATIM =
  /\\(?:url|path|href|nolinkurl|texttt)\{[^{}]*\}|\\(?:verb|path|url)([^\w\s{]).{0,500}?\1|\{\\tt [^{}]*\}/g

const OLD_CROSSREF_ENTITY = /(\{\\&\}(?:amp|lt|gt|quot|apos))\$\\mathsemicolon\$/g

const MOST_OPEN_ELEMENTS = 32

const TEX_SPELLINGS = new Map([
  ['<', '{\\textless}'],
  ['>', '{\\textgreater}'],
  ['\\', '{\\textbackslash}'],
  ['{', '{\\textbraceleft}'],
  ['}', '{\\textbraceright}'],
  ['~', '{\\textasciitilde}'],
  ['^', '{\\textasciicircum}'],
  ['\u00a0', '~']
])

interface OpenElement {
  name: string
  attributes: string
  /** The tag as it was typed, for when it turns out to have no end. */
  source: string
  content: string
  children: string[]
}

/**
 * Turns the HTML, JATS and MathML that publishers leave in a field into TeX. What only looks like
 * markup, such as a tag with no end or an unknown name, stays as it is.
 */
export function htmlToTex(source: string): string {
  const text = source.replace(OLD_CROSSREF_ENTITY, '$1;')
  const quoted = new Uint8Array(text.includes('\\') ? text.length : 0)
  for (const {0: match, index} of text.matchAll(VERBATIM))
    quoted.fill(1, index, index + match.length)
  const between = (start: number, end: number) =>
    text
      .slice(start, end)
      .replace(ENTITY, (match, name, number, at) =>
        quoted[start + at] ? match : (entityToTex(name ?? `#${number}`) ?? match)
      )
  const stack = [open('', '', '')]
  let offset = 0
  for (const match of text.matchAll(TAG)) {
    if (quoted[match.index] || !findHandler(match[2]?.toLowerCase() ?? '')) continue
    top(stack).content += between(offset, match.index)
    offset = match.index + match[0].length
    readTag(stack, match)
  }
  top(stack).content += between(offset, text.length)
  while (stack.length > 1) abandon(stack)
  const result = top(stack).content
  return result === text || offset === 0 ? result : result.replace(/ {2,}/g, ' ').trim()
}

function entityToTex(name: string): string | undefined {
  const character = decodeEntity(name)
  if (character === undefined) return undefined
  return TEX_SPELLINGS.get(character) ?? character.replace(/[&%#$_]/, '\\$&')
}

/** The character of a reference such as `amp` or `#x2013`, unless it is a control code. */
function decodeEntity(name: string): string | undefined {
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Number.NaN
  const named = Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : named
  return /[\p{Cc}\p{Cs}]/u.test(character ?? '') ? undefined : character
}

function open(name: string, attributes: string, source: string): OpenElement {
  return {name, attributes, source, content: '', children: []}
}

function top(stack: OpenElement[]): OpenElement {
  return stack.at(-1) as OpenElement
}

function readTag(stack: OpenElement[], match: RegExpMatchArray): void {
  const [source, endMark, typedName = '', attributes = '', emptyMark] = match
  const name = typedName.toLowerCase()
  if (!endMark && stack.length <= MOST_OPEN_ELEMENTS) {
    stack.push(open(name, attributes, source))
    if (emptyMark || name === 'br') close(stack, '')
  } else if (endMark && stack.some((element) => element.name === name)) {
    while (top(stack).name !== name) abandon(stack)
    close(stack, source)
  } else top(stack).content += source
}

function close(stack: OpenElement[], endTag: string): void {
  const {name, attributes, source, content, children} = stack.pop() as OpenElement
  // TeX's groups and the elements may overlap, as in `{<i>a}</i>`.
  const handler = isBalanced(content) ? findHandler(name) : undefined
  const tex = handler ? handler(content, children, attributes) : source + content + endTag
  top(stack).content += tex
  top(stack).children.push(tex)
}

function abandon(stack: OpenElement[]): void {
  const {source, content} = stack.pop() as OpenElement
  top(stack).content += source + content
}
