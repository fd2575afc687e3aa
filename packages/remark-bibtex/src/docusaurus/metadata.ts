// Docusaurus takes a page's title and description from its source, before any remark plugin runs.
// They are read away from the list, where a number says nothing, so there a citation gives its
// authors and year.
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {applyCitations} from '../apply-citations.js'
import type {Options} from '../options.js'
import {toText} from '../page/to-text.js'
import {parseCitations} from '../parse.js'
import {citationsIn} from './citations.js'
import type {ParseFrontMatter} from './types.js'

const SHOWN_FIELDS = ['title', 'description', 'sidebar_label']
const IN_WORDS = {
  citations: 'author-year',
  citationPunctuation: {},
  conventions: false,
  site: false
} as const

export function withWordedMetadata(parse: ParseFrontMatter, options: Options): ParseFrontMatter {
  return async (page) => {
    const {frontMatter, content} = await parse(page)
    const word = (markdown: string) => wordAsText(markdown, page.filePath, frontMatter, options)
    const worded = {...frontMatter}
    for (const name of SHOWN_FIELDS) {
      const value = frontMatter[name]
      if (typeof value === 'string') worded[name] = word(value)
    }
    const end = endOfOpening(content)
    return {frontMatter: worded, content: word(content.slice(0, end)) + content.slice(end)}
  }
}

/** Where the first paragraph ends. Docusaurus reads no further for a title or a description. */
function endOfOpening(content: string): number {
  const paragraph = /^(?:(`{3,}).*?^\1|(?:import|export)\s.*?\n\s*\n|([^\s#<:!{].*?\n\s*\n))/gms
  for (const {0: block, 2: prose, index} of content.matchAll(paragraph)) {
    if (prose) return index + block.length
  }
  return content.length
}

/** `markdown` with each citation replaced by its words, and all else as it was typed. */
function wordAsText(markdown: string, path: string, matter: object, options: Options): string {
  if (!/[@\\]/.test(markdown)) return markdown
  const tree = parseCitations(markdown)
  const file = new VFile({path, value: markdown, data: {frontMatter: {...matter, ...IN_WORDS}}})
  try {
    applyCitations(tree, file, {...options, ...IN_WORDS, strict: false, printMessages: false})
  } catch (error) {
    // The page reports it when it is compiled.
    if (error instanceof VFileMessage) return markdown
    throw error
  }
  const known = new Set(file.data.bibtex?.entries.map(({key}) => key))
  let text = ''
  let done = 0
  for (const citation of tree.children.flatMap(citationsIn)) {
    const {start, end} = citation.position ?? {}
    if (start?.offset === undefined || end?.offset === undefined) continue
    // A title such as `[@scope/name] 2.0` cites nothing.
    const keys = String(citation.data?.hProperties?.dataCites).split(' ')
    if (!keys.some((key) => known.has(key))) continue
    text += markdown.slice(done, start.offset) + toText([citation]).replace(/\s*\n\s*/g, ' ')
    done = end.offset
  }
  return text + markdown.slice(done)
}
