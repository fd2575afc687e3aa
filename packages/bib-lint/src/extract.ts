import {type Entry, type Field, type Item, type Root, toBib} from 'bib-parse'
import {fieldsOf} from './fields.js'
import {toLayout} from './format/options.js'
import {printItem} from './format/print-item.js'
import {visitMacros} from './macros.js'
import {type LintEntry, Project} from './project.js'
import {findNeeded} from './references.js'

export {findTexCitations} from './references.js'

export interface ExtractOptions {
  /** The keys that are cited; `*` for all. Those that no entry has are passed over. */
  keys: readonly string[]
  /** The names of fields to leave out. What only they lead to is left out too. */
  omit?: readonly string[] | undefined
}

export interface Extracted {
  /** A `.bib` file. */
  value: string
  /** The entries that were wanted and left out, since the parser lost some of their text. */
  damaged: {key: string; tree: Root}[]
}

const LAYOUT = toLayout({fieldOrder: false})

/**
 * Makes one `.bib` of the cited entries of several, with what they need to read as they did: their
 * parents, what they cite in turn, their macros, and the preambles. Comments are left out.
 */
export function extractBib(trees: readonly Root[], {keys, omit = []}: ExtractOptions): Extracted {
  const project = new Project(trees)
  const omitted = new Set(omit.map((name) => name.toLowerCase()))
  const cited = keys.includes('*') ? Array.from(project.entries(), ({key}) => key) : keys
  const needed = [...findNeeded(project, cited, omitted)]
  const isDamaged = ({key, document}: LintEntry) => document.damagedKeys.has(key)
  const wanted = new Set(needed.filter((entry) => !isDamaged(entry)).map(({node}) => node))
  const itemsOf = ({children}: Root) =>
    children.flatMap((node): Item[] => {
      if (node.type === 'entry') return wanted.has(node) ? [without(node, omitted)] : []
      if (node.type === 'preamble') return wanted.size > 0 ? [node] : []
      if (node.type !== 'macroDefinition') return []
      return fieldsOf(node).map((field) => ({...node, children: [field]}))
    })
  const libraries = project.documents.flatMap(({tree, entries}) => (entries.length > 0 ? [] : tree))
  const items = withoutUnusedMacros(trees.flatMap(itemsOf), libraries.flatMap(itemsOf))
  const texts = items.map((item) => printItem(item, LAYOUT, '\n') ?? toBib(item))
  return {
    value: texts.map((text) => `${text.replace(/\r\n?/g, '\n')}\n`).join('\n'),
    damaged: needed.filter(isDamaged).map(({key, document}) => ({key, tree: document.tree}))
  }
}

function without(
  {entryType, key, open = '{', ...entry}: Entry,
  omitted: ReadonlySet<string>
): Entry {
  const children = entry.children
    .filter(
      (child): child is Field => child.type === 'field' && !omitted.has(child.name.toLowerCase())
    )
    .map(withoutComments)
  return {type: 'entry', entryType, key, open: open.includes('(') ? '(' : '{', children}
}

function withoutComments(field: Field): Field {
  if (field.kind !== 'joined') return {...field, equals: ' = '}
  return {...field, equals: ' = ', children: field.children.map(({type, value}) => ({type, value}))}
}

/**
 * Keeps, of each macro, the definitions that are in force where it is used. One that is not defined by
 * then is taken from the `library` and goes first, since a file of abbreviations may be named last.
 */
function withoutUnusedMacros(items: readonly Item[], library: readonly Item[]): Item[] {
  const awaited = new Set<string>()
  const keepBackwards = (list: readonly Item[]) =>
    list.toReversed().filter((item) => {
      const [field] = item.type === 'macroDefinition' ? fieldsOf(item) : []
      if (field && !awaited.delete(field.name.toLowerCase())) return false
      visitMacros(item, {use: (name) => awaited.add(name)})
      return true
    })
  const inPlace = keepBackwards(items)
  const early = keepBackwards(library.filter(({type}) => type === 'macroDefinition'))
  return [...inPlace, ...early].reverse()
}
