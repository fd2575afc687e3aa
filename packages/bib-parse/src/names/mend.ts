// BibTeX cuts a name at every space, tie and comma outside braces, and knows nothing of TeX. These
// edits respell a list of names so that its rules find what the author meant.
import {groupEnd} from 'bib-util'
import type {Edit} from '../message.js'
import {listNames} from './list.js'
import {splitName} from './name.js'

/** Something in a list of names that BibTeX would garble, with the edit that mends it. */
export interface NameFault extends Edit {
  /**
   * `brace`: a stray `\{` hides the names after it. `command`: TeX, such as `\v c`, splits a name or
   * joins two. `initial`: `\'Emile` loses its accent when abbreviated. `suffix`: `Jr.` is taken for a name.
   */
  kind: 'brace' | 'command' | 'initial' | 'suffix'
}

/** A command that opens a group, as in `{\ss}`, is one that BibTeX understands. */
const SUSPECT = /(?<!\{)\\|\\[{}]|[JS]n?r\b|I[IV]\b|\d(?:nd|rd|th)/

/** Each can only be trusted with a list that those before it have mended. */
const FINDERS = [findStrayBraces, findCommands, findSuffixes]

/**
 * What BibTeX would garble in a field such as `author`. The edits do not overlap; once they are made,
 * another call may find more.
 */
export function findNameFaults(list: string): NameFault[] {
  if (!SUSPECT.test(list)) return []
  return FINDERS.map((find) => find(list)).find((faults) => faults.length > 0) ?? []
}

/** A field such as `author`, respelled so that BibTeX's rules split it as its author meant. */
export function mendNames(list: string): string {
  return SUSPECT.test(list) ? FINDERS.reduce((text, find) => edit(text, find(text)), list) : list
}

function edit(text: string, edits: Edit[]): string {
  const kept = (index: number): string => text.slice(edits[index - 1]?.end, edits[index]?.start)
  return edits.map((each, index) => kept(index) + each.text).join('') + kept(edits.length)
}

/** BibTeX pairs an escaped brace with a real one, as in `Ren\{'e}` for `Ren{\'e}`. Both go. */
function findStrayBraces(list: string): NameFault[] {
  if (!/\\[{}]/.test(list)) return []
  const faults: NameFault[] = []
  const open: NameFault[] = []
  for (const {0: brace, index: start} of list.matchAll(/\\?[{}]/g)) {
    const end = start + brace.length
    const startsAccent = brace === '\\{' && /["'^`~=]/.test(list.charAt(end))
    const fault: NameFault = {kind: 'brace', start, end, text: startsAccent ? '\\' : ''}
    if (brace.endsWith('{')) open.push(fault)
    const partner = brace.endsWith('}') ? open.pop() : undefined
    if (partner && partner.end - partner.start !== brace.length) faults.push(partner, fault)
  }
  return faults.sort((a, b) => a.start - b.start)
}

const LETTER = String.raw`\\(?:oe|OE|ae|AE|aa|AA|ss|dh|DH|dj|DJ|th|TH|ng|NG|[ijoOlL])(?![a-zA-Z])`
const ACCENT = String.raw`\\(?:["'^\x60~=.]|[bcdHkrtuv](?![a-zA-Z]))`
const CHARACTER = String.raw`${ACCENT}\s{0,80}(?:\{[^{}]{0,20}\}|${LETTER}|\p{L})|${LETTER}`
/** How the APS's journals write an accent, to work in math too. */
const EITHER_MODE = String.raw`\\ifmmode[^]{1,80}?\\else\s*(?<inText>[^]{1,40}?)\\fi(?![a-zA-Z])`
const OTHERS = String.raw`\\(?<spacing>[\s,-])|(?<quote>\\textquote(?:single|right|left))\s+(?!and\s)`
const COMMAND = new RegExp(
  String.raw`(?<character>${EITHER_MODE}|${CHARACTER})|${OTHERS}|\\.|\{`,
  'gu'
)

/** TeX skips the space after `\o`. But `Micha\l Wozny` and `Micha\l and` are two words to anyone. */
const REST_OF_WORD = new RegExp(
  String.raw`^(?:\{\}|\s+(?!(?:and|v[ao]n)\s)(?=(?:${ACCENT}[\s{]*)?\p{Ll}|(?=\\[a-z])${LETTER}))`,
  'u'
)
const REST_OF_CAPITALS = /^\s+(?!AND\s)(?=\p{Lu}{2})/u
const ENDS_IN_WORD = /\\[a-zA-Z]+$/
const LOOKAROUND = 100
/** BibTeX would cut a name at the second character of `\,`, `\-` and `\ `. */
const SPACINGS = new Map([
  [',', '~'],
  ['-', '']
])

function findCommands(list: string): NameFault[] {
  const faults: NameFault[] = []
  COMMAND.lastIndex = 0
  for (let match = COMMAND.exec(list); match; match = COMMAND.exec(list)) {
    const {character, inText, spacing, quote} = match.groups ?? {}
    const place = {kind: 'command', start: match.index, end: COMMAND.lastIndex} as const
    if (match[0] === '{') COMMAND.lastIndex = groupEnd(list, place.end, 1)
    else if (quote) faults.push({...place, text: `${quote}{}`})
    else if (character) faults.push(...mendCharacter(list, place.start, character, inText?.trim()))
    else if (spacing) {
      const from = Math.max(faults.at(-1)?.end ?? 0, place.start - LOOKAROUND)
      const guard = ENDS_IN_WORD.test(list.slice(from, place.start)) ? '{}' : ''
      faults.push({...place, text: guard + (SPACINGS.get(spacing) ?? ' ')})
    }
  }
  return faults
}

/** In braces, a command is one "special character" to BibTeX. */
function mendCharacter(list: string, start: number, typed: string, inText?: string): NameFault[] {
  const after = list.slice(start + typed.length, start + typed.length + LOOKAROUND)
  const endsInWord = ENDS_IN_WORD.test(typed)
  const rest =
    REST_OF_WORD.exec(after) ?? (/[A-Z]$/.test(typed) ? REST_OF_CAPITALS.exec(after) : null)
  const whole = typed + (endsInWord ? (rest?.[0] ?? '') : '')
  const startsWord = /^[\s~,-]?$/.test(list.charAt(start - 1))
  const splits = /[\s~]/.test(whole) || (endsInWord && /^(?:\\?[\s,]|$)/.test(after))
  if (!splits && !startsWord) return []
  // BibTeX would take the case of `\v{S}imon` from the `v`, and of `\'{E}mile` from the `m`.
  const kind = splits || /^\\[a-z]|\{[^}]/.test(typed) ? 'command' : 'initial'
  const text = `{${inText ?? typed.replace(/\s+/, ' ').replace(/(?<=^\\\W) /, '')}}`
  return [{kind, start, end: start + whole.length, text}]
}

/** After no comma, `II` may be a pope's and `IV` two initials. */
const SUFFIX = /(?:, ?((?:[JS]n?r|II|III|IV|\d(?:nd|rd|th))\.?)|[ ~]((?:[JS]n?r|III)\.?))$/

/** BibTeX finds a suffix only between two commas. */
function findSuffixes(list: string): NameFault[] {
  return listNames(list.replace(/\s/g, ' ')).flatMap((place): NameFault[] => {
    const typed = list.slice(place.start, place.end)
    const name = typed.trim().replace(/\s+/g, ' ')
    const match = SUFFIX.exec(name)
    if (!match) return []
    const [, afterComma, suffix = afterComma] = match
    const {first, von, last, jr} = splitName(name.slice(0, match.index))
    if (jr || !last || !(first || /^[JS]/.test(afterComma ?? ''))) return []
    const rest = first ? `${last}, ${suffix}, ${first}` : `{${last}, ${suffix}}`
    const text = von ? `${von} ${rest}` : rest
    const start = place.start + typed.search(/\S/)
    return [{kind: 'suffix', start, end: start + typed.trim().length, text}]
  })
}
