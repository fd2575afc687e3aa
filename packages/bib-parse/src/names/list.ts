import {braceBalance, groupEnd, isWhite, LEFT_BRACE, RIGHT_BRACE} from 'bib-util'
import {matchesAt} from '../syntax/characters.js'

const AND = /and[ \t\r]/iy

/** Where a name lies in a list. */
export interface ListedName {
  start: number
  end: number
  /** How often BibTeX complains of braces on its way from the start of the list to this name's end. */
  braceErrors: number
  /** The braces that the name leaves open. */
  depth: number
}

/**
 * Finds the names between each "and" that stands between white space, outside braces. For pBibTeX,
 * Japanese commas separate them too.
 */
export function listNames(list: string, isJapanese = false): ListedName[] {
  const names: ListedName[] = []
  let start = 0
  let braceErrors = 0
  let depth = 0
  for (let index = 0; index < list.length; ) {
    const code = list.charCodeAt(index++)
    if (code === LEFT_BRACE) {
      const open = index - 1
      index = groupEnd(list, index, 1)
      if (index === list.length) depth = braceBalance(list, open, index)
      if (depth > 0) braceErrors++
    } else if (code === RIGHT_BRACE) braceErrors++
    else if (isWhite(code) && matchesAt(AND, list, index)) {
      names.push({start, end: index - 1, braceErrors, depth})
      index += 'and'.length
      start = index
    } else if (isJapanese && '、，'.includes(list.charAt(index - 1)) && index < list.length) {
      names.push({start, end: index - 1, braceErrors, depth})
      start = index
    }
  }
  if (list !== '') names.push({start, end: list.length, braceErrors, depth})
  return names
}

/** Splits a field such as `author` at each `and` that is outside braces. */
export function splitNameList(list: string): string[] {
  if (list.trim() === '') return []
  return listNames(list.replace(/\s/g, ' ')).map(({start, end}) => list.slice(start, end).trim())
}
