import {splitNameList} from '../names/list.js'

const COMMA_OUTSIDE_BRACES = / ?, ?(?![^{}]{0,200}\})/

/** Rewrites Biber's `family=Zola, given=Émile`, which Better BibTeX exports, in BibTeX's form. */
export function fromExtendedNames(list: string): string {
  return /\bfamily ?=/.test(list) ? splitNameList(list).map(fromExtendedName).join(' and ') : list
}

function fromExtendedName(name: string): string {
  const parts = new Map<string, string>()
  for (const pair of name.split(COMMA_OUTSIDE_BRACES)) {
    const [, key, value] = /^([\w-]+) ?= ?(.*)$/.exec(pair) ?? []
    if (key !== undefined && value !== undefined) parts.set(key, value)
  }
  const family = parts.get('family')
  if (family === undefined) return name
  const [prefix, suffix] = [parts.get('prefix'), parts.get('suffix')]
  const given = parts.get('given') ?? parts.get('given-i')
  const last =
    (prefix ? `${prefix} ` : '') + (given || !family.includes(' ') ? family : `{${family}}`)
  return [last, given && suffix, given].filter(Boolean).join(', ')
}
