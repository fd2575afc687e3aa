import {readFileSync} from 'node:fs'
import {decode} from 'bib-parse'
import {collectPage} from 'remark-bibtex/collect'
import {findFiles} from '../bib-files/find-files.js'
import {isLatex, PAGE_EXTENSIONS} from './page-files.js'

/** `\cite` and its kin in natbib and BibLaTeX, with notes and one or more lists of keys. */
const COMMAND =
  /\\(?:[a-zA-Z]{0,12}[cC]ite[a-zA-Z]{0,12}|citation)\*?((?:\s?(?:\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\})){1,60})/g

/** The keys that Markdown and LaTeX files cite. `*` is among them if one lists every entry. */
export function readCitedKeys(names: readonly string[]): string[] {
  const keys = findFiles(names, PAGE_EXTENSIONS).flatMap((path) => {
    const {text} = decode(readFileSync(path))
    return isLatex(path) ? keysInLatex(text.replace(/(?<!\\)%.*/g, '')) : keysInMarkdown(text, path)
  })
  return [...new Set(keys)]
}

function keysInLatex(text: string): string[] {
  return [...text.matchAll(COMMAND)].flatMap(([, groups = '']) =>
    [...groups.matchAll(/\[[^[\]]*\]|\{([^{}]*)\}/g)].flatMap(([, keys]) => toKeys(keys))
  )
}

function keysInMarkdown(text: string, path: string): string[] {
  const {keys, all} = collectPage(text, {path})
  return [...keys.map(({key}) => key), ...(all ? ['*'] : [])]
}

function toKeys(text = ''): string[] {
  return (text.match(/[^\s,;[\]]+/g) ?? []).map((key) => key.replace(/^@\{(.*)\}$|^@/, '$1'))
}
