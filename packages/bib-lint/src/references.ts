// How one entry leads to others: its parents, its members, and what it cites.
import {type Field, partsOf} from 'bib-parse'
import {textOf} from './fields.js'
import {visitMacros} from './macros.js'
import type {LintEntry, Project} from './project.js'

/** Fields that list keys. A `crossref` has one, which may hold a comma. */
const KEY_LISTS = new Set(['xdata', 'xref', 'entryset', 'related'])

/** `\cite` and its kin in natbib and BibLaTeX, with their notes and lists of keys. */
const CITATION =
  /\\([a-zA-Z]{0,12}[cC]ite[a-zA-Z]{0,12}|citation|bibentry|abx@aux@cite)\*?((?:\s{0,80}(?:\[[^[\]]*\]|\([^()]*\)|<[^<>]*>|\{[^{}]*\})){1,60})/g
/** These have `cite` in their names, and take no keys. */
const NO_CITATION =
  /style|format|font|^(?:new|Declare|At|set|def|bibcite)|^cite(?:text|form|dash|left|right|punct|mid)$/
const ARGUMENT = /\[[^[\]]*\]|\([^()]*\)|<[^<>]*>|\{([^{}]*)\}/g

/** The keys that the citation commands in some TeX name, each with its offset. */
export function findTexCitations(tex: string): {key: string; index: number}[] {
  const found: {key: string; index: number}[] = []
  for (const {0: whole, 1: name = '', 2: rest = '', index} of tex.matchAll(CITATION)) {
    if (NO_CITATION.test(name)) continue
    const groups = [...rest.matchAll(ARGUMENT)].filter((group) => group[1] !== undefined)
    // `\cites{a}{b}` has many lists; `\volcite{2}{a}` and BibLaTeX's `.aux` have a number before each.
    const lists = groups.filter((_, at) =>
      /volcite|@/i.test(name) ? at % 2 === 1 : at === 0 || name.endsWith('cites')
    )
    for (const list of lists) {
      const start = index + whole.length - rest.length + list.index + 1
      // A macro or its parameter stands for keys that only TeX can know.
      if (/#\d|\\[a-zA-Z]/.test(list[0])) continue
      for (const key of (list[1] ?? '').matchAll(/[^\s,]+/g)) {
        found.push({key: key[0], index: start + key.index})
      }
    }
  }
  return found
}

/** The entries with these keys, and all that they lead to by fields other than those in `omit`. */
export function findNeeded(
  project: Project,
  keys: readonly string[],
  omit: ReadonlySet<string> = new Set()
): Set<LintEntry> {
  const needed = new Set(keys.flatMap((key) => project.find(key) ?? []))
  const unseen = new Map(project.index(indexDefinitions))
  const follow = (keys: string[]) => {
    for (const other of keys.flatMap((key) => project.find(key) ?? [])) needed.add(other)
  }
  for (const entry of needed) {
    const fields = entry.fields.filter(({name}) => !omit.has(name.toLowerCase()))
    for (const field of fields) follow(keysListedIn(field, project))
    // The list grows by the definitions of the macros that it uses.
    for (const field of fields) {
      for (const {type, value} of partsOf(field)) {
        if (type !== 'macro') follow(findTexCitations(value).map(({key}) => key))
        else {
          for (const definition of unseen.get(value.toLowerCase()) ?? []) fields.push(definition)
          unseen.delete(value.toLowerCase())
        }
      }
    }
  }
  return needed
}

function keysListedIn(field: Field, project: Project): string[] {
  const name = field.name.toLowerCase()
  if (name !== 'crossref' && !KEY_LISTS.has(name)) return []
  const values =
    field.kind === 'macro'
      ? (project.index(indexDefinitions).get(field.value.toLowerCase()) ?? [])
      : [field]
  return values.map(textOf).flatMap((text) => (name === 'crossref' ? text : text.split(/ ?, ?/)))
}

function indexDefinitions(project: Project): Map<string, Field[]> {
  const definitions = new Map<string, Field[]>()
  for (const {tree} of project.documents) {
    visitMacros(tree, {
      define: (name, field) => definitions.get(name)?.push(field) ?? definitions.set(name, [field])
    })
  }
  return definitions
}
