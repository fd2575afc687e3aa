// What the plugin prints for a citation, in the form in which it is read from LaTeX's PDF.
import {toString as textOf} from 'hast-util-to-string'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {bbl} from './cases.mjs'

const keys = bbl.match(/(?<=\]\{)\w+/g)
const bibliographyText = keys.map((key) => `@misc{${key}, note = {Invented}}`).join('\n')

/** A style that prints the fixed `.bbl`. A string of a style cannot hold a double quote. */
const styleText = `ENTRY {} {} {} FUNCTION {print} {
${bbl
  .split('\n')
  .map(
    (line) =>
      `${line
        .split('"')
        .map((part) => `"${part}" write$`)
        .join(' quote$ write$ ')} newline$`
  )
  .join('\n')}
} READ EXECUTE {print}`

export function tidy(text) {
  return text.normalize('NFC').replace(/\s+/g, ' ').trim()
}

/** Raised text is between `^` and `$`. */
export function ourWording(source, options) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkBibtex, {bibliographyText, styleText, ...options})
    .use(remarkRehype)
  const [paragraph] = processor.runSync(processor.parse(`Before ${source} after.`)).children
  visit(paragraph, {tagName: 'sup'}, ({children}) => {
    children.unshift({type: 'text', value: '^'})
    children.push({type: 'text', value: '$'})
  })
  return tidy(textOf(paragraph))
}
