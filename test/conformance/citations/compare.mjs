// What the plugin prints for the probe, in the form in which LaTeX's answer is read.
import {select} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {bib, citations, toMarkdown} from './probe.mjs'
import {differences} from './setups.mjs'

/** Each citation, and the list's first label. Raised text is between `^` and `$`. */
export function ourWording(sources, options) {
  const processor = unified().use(remarkParse).use(remarkBibtex, options).use(remarkRehype)
  const tree = processor.runSync(processor.parse(sources.join('\n\n')))
  visit(tree, {tagName: 'sup'}, ({children}) => {
    children.unshift({type: 'text', value: '^'})
    children.push({type: 'text', value: '$'})
  })
  const label = select('.bibliography .bib-label', tree)
  return {
    citations: tree.children
      .filter(({tagName}) => tagName === 'p')
      .map((node) => tidy(textOf(node))),
    label: label ? textOf(label) : ''
  }
}

/** A raised number sticks to the word before it here, and an italic correction is no space. */
export function tidy(text) {
  return text
    .normalize('NFC')
    .replaceAll('$^', '')
    .replace(/\s+/g, ' ')
    .replace(/ ?\^ ?/g, '^')
    .replaceAll(' ,', ',')
    .trim()
}

/** Describes how the plugin differs from LaTeX's `answer`; nothing when they agree. */
export function compareWithLatex(style, answer) {
  if (answer.citations.length !== citations.length || !answer.firstLine) {
    return `LaTeX printed no citations or no list: ${answer.error}`
  }
  const sources = citations.map(toMarkdown)
  const ours = ourWording(sources, {bibliographyText: bib, style})
  const faults = sources.flatMap((source, index) => {
    const printed = answer.citations[index]
    // The class has no such command, or the style gives it no names.
    if (!printed || printed.includes('author?')) return []
    const want = differences[style]?.[source] ?? tidy(printed)
    return want === ours.citations[index]
      ? []
      : `${source}: want ${want}, got ${ours.citations[index]}`
  })
  // What stands before the first author's name.
  const label = answer.firstLine.split(/I\b|Ines|Adler/i, 1)[0].replace(/\s/g, '')
  if (label !== ours.label) faults.push(`the list's label: want ${label}, got ${ours.label}`)
  return faults.length > 0 ? `\n  ${faults.join('\n  ')}` : undefined
}
