// Words a LaTeX citation command, whose notes are TeX.
import {type Cite, citationToHast, fromTex, startsRaised, type WordingOptions} from 'bbl-to-hast'
import type {ElementContent} from 'hast'
import type {Use} from '../collect/collection.js'
import {text} from '../hast.js'
import {texOptions} from '../list/format.js'
import type {CitationCommand} from '../mdast/nodes.js'
import type {Page} from '../page/page.js'
import type {PageList} from '../page/page-list.js'
import {CommandReader, commands} from '../syntax/command-reader.js'
import {wordFullEntries} from './full-entry.js'
import {citationSpan, type Worded} from './nodes.js'

export function wordCommand(
  page: Page,
  use: Use & {node: CitationCommand},
  works: Array<Cite<never>>,
  target: PageList,
  options: WordingOptions
): Worded {
  const {node, keys} = use
  const {list} = target
  const readNote = (tex: string): ElementContent[] | undefined => {
    if (tex.trim() === '') return undefined
    const {children, messages} = fromTex(tex, texOptions(page.settings, list.database))
    for (const {ruleId = 'tex', reason} of messages) page.report.warn(ruleId, reason, node.position)
    return children
  }
  const {name, notes, starred} = CommandReader.from(node.value)
  // One optional argument is the note after; of two, the first is the note before.
  const [suffix, prefix] = notes.toReversed().map(readNote)
  const {form: given = 'cite', bare} = commands.get(name) ?? {}
  let words: ElementContent[]
  if (given === 'full') words = wordFullEntries(page, use, target, {...options, prefix, suffix})
  else {
    const cites = works.map((work, index) => ({
      ...work,
      prefix: index === 0 ? prefix : undefined,
      suffix: index === keys.length - 1 ? suffix : undefined
    }))
    // natbib's `\cite` is `\citet` in an author-year style, unless it has a note.
    const {citations, convention} = list.bibliography
    const isTextual =
      citations === 'author-year' && notes.length === 0 && !convention?.citeInBrackets
    const form =
      given === 'cite' || given === 'nocite' ? (isTextual ? 'textual' : 'parenthetical') : given
    const bibliography = list.partFor(keys, form !== 'parenthetical')
    words = citationToHast(
      {form, cites, bare, fullAuthors: starred},
      bibliography,
      options
    ).children
  }
  const raised = startsRaised(words)
  const hChildren = node.tie && !raised ? [text('\u00a0'), ...words] : words
  const span = given === 'full' ? citationSpan(keys, 'citation-full') : citationSpan(keys)
  return {node: {...node, data: {...span, hChildren}}, isRaised: raised}
}
