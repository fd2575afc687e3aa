import {readFileSync} from 'node:fs'
import {decode} from 'bib-parse'
import type {Nodes} from 'mdast'
import {parseCitations} from 'remark-bibtex/parse'
import {findFiles} from '../bib-files/find-files.js'
import {readYamlMap} from '../yaml-map.js'
import {isLatex, PAGE_EXTENSIONS} from './page-files.js'

/** `\cite` and its kin in natbib and BibLaTeX, with notes and one or more lists of keys. */
const COMMAND =
  /\\(?:[a-zA-Z]{0,12}[cC]ite[a-zA-Z]{0,12}|citation)\*?((?:\s?(?:\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\})){1,60})/g
const FRONT_MATTER = /^---[ \t]*\r?\n([\s\S]*?)\r?\n(?:---|\.\.\.)[ \t]*(?:\r?\n|$)/

/** The keys that Markdown and LaTeX files cite. `*` is among them if one lists every entry. */
export function readCitedKeys(names: readonly string[]): string[] {
  const keys = findFiles(names, PAGE_EXTENSIONS).flatMap((path) => {
    const {text} = decode(readFileSync(path))
    return isLatex(path) ? keysInLatex(text.replace(/(?<!\\)%.*/g, '')) : keysInMarkdown(text)
  })
  return [...new Set(keys)]
}

function keysInLatex(text: string): string[] {
  return [...text.matchAll(COMMAND)].flatMap(([, groups = '']) =>
    [...groups.matchAll(/\[[^[\]]*\]|\{([^{}]*)\}/g)].flatMap(([, keys]) => toKeys(keys))
  )
}

function keysInMarkdown(text: string): string[] {
  const [matter = '', yaml = ''] = FRONT_MATTER.exec(text) ?? []
  const found = [toKeys(readSetting(yaml, 'nocite'))]
  const pending: Nodes[] = [parseCitations(text.slice(matter.length))]
  for (const node of pending) {
    if (node.type === 'citation') found.push(node.cites.map(({key}) => key))
    else if (node.type === 'citationCommand') found.push(keysInLatex(node.value))
    // A publication list shows whatever passes its filter, now and later.
    else if (node.type === 'code' && node.lang === 'bibliography') {
      found.push(toKeys(readSetting(node.value, 'keys') ?? '*'))
    }
    for (const child of 'children' in node ? node.children : (node.data?.citationCaption ?? [])) {
      pending.push(child)
    }
  }
  return found.flat()
}

function readSetting(yaml: string, name: string): string | undefined {
  const settings = readYamlMap(yaml)
  // An unquoted `@key` is not YAML, though it is clear enough.
  if (!settings) return new RegExp(`^${name}:(.*)`, 'm').exec(yaml)?.[1]
  const value = settings[name]
  return value === undefined || value === null ? undefined : [value].flat().join(',')
}

function toKeys(text = ''): string[] {
  return (text.match(/[^\s,;[\]]+/g) ?? []).map((key) => key.replace(/^@\{(.*)\}$|^@/, '$1'))
}
