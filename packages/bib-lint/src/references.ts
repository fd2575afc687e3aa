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
  const macros = project.index(indexMacroCitations)
  for (const entry of needed) {
    for (const [index, name] of entry.names.entries()) {
      if (omit.has(name)) continue
      for (const key of keysIn(entry.fields[index] as Field, name, macros)) {
        const other = project.find(key)
        if (other) needed.add(other)
      }
    }
  }
  return needed
}

interface MacroMeaning {
  /** Its text, when that is one string. */
  text: string
  cited: string[]
}

function keysIn(field: Field, name: string, macros: Map<string, MacroMeaning>): string[] {
  if (name !== 'crossref' && !KEY_LISTS.has(name)) return citedBy(field, macros)
  const text = field.kind === 'macro' ? macros.get(field.value.toLowerCase())?.text : textOf(field)
  return name === 'crossref' ? [text ?? ''] : (text ?? '').split(',').map((key) => key.trim())
}

function citedBy(field: Field, macros: Map<string, MacroMeaning>): string[] {
  const keys = partsOf(field).flatMap(({type, value}) =>
    type === 'macro'
      ? (macros.get(value.toLowerCase())?.cited ?? [])
      : findTexCitations(value).map(({key}) => key)
  )
  return [...new Set(keys)]
}

function indexMacroCitations(project: Project): Map<string, MacroMeaning> {
  const macros = new Map<string, MacroMeaning>()
  for (const {tree} of project.documents) {
    visitMacros(tree, {
      define(name, field) {
        const cited = new Set([...(macros.get(name)?.cited ?? []), ...citedBy(field, macros)])
        macros.set(name, {text: textOf(field), cited: [...cited]})
      }
    })
  }
  return macros
}
