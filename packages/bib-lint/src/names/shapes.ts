// What a piece of a list of names looks like. Each takes text whose groups are hidden.
import {HIDDEN} from '../text/hide.js'

const PARTICLE = /^(?:V[ao]n|D[aeiu]|Del|Della|Dos|L[aeo]|El|Al|St\.?|Te[nr])\s/
const SUFFIX = /^(?:[JS]n?r|Jun(?:ior)?|Sen(?:ior)?|[IVX]+|\d+(?:st|nd|rd|th))\.?$/i
const INITIAL = /(?<![\p{L}\\])\p{Lu}\./u

/** Words, and starts of words, that are in the names of bodies and hardly ever in those of people. */
const ORGANISATION =
  /\d|\b(?:(?:of|for|the|on|inc|ltd|llc|llp|co|corp|gmbh|ag|plc|dept|lab|labs|team|group|unit|office|board|bank|press|trust|fund|sons|army|navy|agency|bureau|company|council|school|college|museum|library|hospital|project|network)\b|universi|institu|depart|minist|divisi|laborato|cent(?:er|re|ro)\b|commi[st]|associa|societ|founda|consorti|collabora|organi[sz]a|corporat|research|national|internat|academ|facult|service|program|partners|administra|authorit|observator|survey)/i

/** Blanks out what is in braces, and escapes such as `\,`. Every offset stays the same. */
export function hideGroups(text: string): string {
  let depth = 0
  return text.replace(/\\[,;]|[{}]|[^{}\\]+/g, (piece) => {
    if (piece === '{') depth++
    const isHidden = depth > 0 || piece.startsWith('\\')
    if (piece === '}') depth--
    return isHidden ? HIDDEN.repeat(piece.length) : piece
  })
}

export function segmentsOf(name: string): string[] {
  return name
    .split(',')
    .map((segment) => segment.trim())
    .filter(Boolean)
}

export function isOneName(name: string): boolean {
  const segments = segmentsOf(name)
  const [last = '', second = '', third] = segments
  if (segments.length === 0 || segments.length > 3) return false
  if (third !== undefined) {
    return [second, third].some((each) => SUFFIX.test(each) || each.replaceAll(HIDDEN, '') === '')
  }
  // `Garcia Marquez, Gabriel Jose` is one name, but no surname has an initial in it.
  return !(INITIAL.test(last) && isFullName(last) && isFullName(second))
}

/** It may as well be a double surname and two given names. */
export function mayBeTwoNames(name: string): boolean {
  const segments = segmentsOf(name)
  const startsWithGivenName = /^\p{Lu}/u.test(name) && !PARTICLE.test(name)
  return segments.length === 2 && startsWithGivenName && segments.every(isFullName)
}

/** Given names or initials, then a surname. */
export function isFullName(text: string): boolean {
  const words = text.split(/[\s~]+|(?<=\.)(?=\p{L}{2})/u)
  const last = words.at(-1) ?? ''
  return words.length > 1 && last.length > 1 && !last.endsWith('.') && !/^\p{Lu}+$/u.test(last)
}

/**
 * Whether these are people beyond doubt. `Ada Quill, Min Zhou, Uwe Reed` has the very shape of
 * `Blue Harbour, North Pier, Old Town`, so it takes initials, `Last, First`, `Jr.` or `others` to tell.
 */
export function arePeople(names: string[]): boolean {
  if (names.some((name) => ORGANISATION.test(name))) return false
  const isSurelyPerson = (name: string) =>
    INITIAL.test(name) || /\b[JS]n?r\b/.test(name) || /^[^\s,]+,\s*[^\s,]+$/.test(name.trim())
  return names.at(-1)?.trim() === 'others' || names.every(isSurelyPerson)
}
