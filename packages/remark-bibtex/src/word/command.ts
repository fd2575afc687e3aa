// Words a LaTeX citation command, whose notes are TeX.
import {citationToHast, fromTex, type Citation as Request, type WordingOptions} from 'bbl-to-hast'
import type {ElementContent} from 'hast'
import {text} from '../hast.js'
import {texOptions} from '../list/format.js'
import type {List} from '../list/list.js'
import type {CitationCommand} from '../mdast/nodes.js'
import type {Report} from '../report.js'
import {CommandReader, commands} from '../syntax/command-reader.js'
import {citationSpan, isRaised, type Worded} from './nodes.js'

export function wordCommand(
  node: CitationCommand,
  list: List,
  options: WordingOptions,
  report: Report
): Worded {
  const readNote = (tex: string): ElementContent[] | undefined => {
    if (tex.trim() === '') return undefined
    const {children, messages} = fromTex(tex, texOptions(list.settings, list.database))
    for (const {ruleId = 'tex', reason} of messages) report.warn(ruleId, reason, node.position)
    return children
  }
  const {name, keyList, notes, starred} = CommandReader.from(node.value)
  const keys = keyList.map((key) => list.keyOf(key))
  // One optional argument is the note after; of two, the first is the note before.
  const [suffix, prefix] = notes.toReversed().map(readNote)
  const cites: Request<ElementContent[]>['cites'] = keys.map((key, index) => ({
    key,
    prefix: index === 0 ? prefix : undefined,
    suffix: index === keys.length - 1 ? suffix : undefined
  }))
  const {form: given = 'cite', bare} = commands.get(name) ?? {}
  // natbib's `\cite` is `\citet` in an author-year style, unless it has a note.
  const isTextual = list.bibliography.citations === 'author-year' && notes.length === 0
  const form =
    given === 'cite' || given === 'nocite' ? (isTextual ? 'textual' : 'parenthetical') : given
  const {children} = citationToHast(
    {form, cites, bare, fullAuthors: starred},
    {...list.bibliography, items: list.itemsOf(keys, form !== 'parenthetical')},
    options
  )
  const raised = isRaised(children[0])
  const hChildren = node.tie && !raised ? [text('\u00a0'), ...children] : children
  return {node: {...node, data: {...citationSpan(keys), hChildren}}, isRaised: raised}
}
