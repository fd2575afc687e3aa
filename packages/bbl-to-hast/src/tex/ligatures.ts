import type {Style} from './style.js'

/** The ligatures of LaTeX's T1 fonts that stand for other characters. */
const ligatures: Record<string, string> = {
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '`': '‘',
  "'": '’',
  '!`': '¡',
  '?`': '¿',
  ',,': '„',
  '<<': '«',
  '>>': '»'
}
const textLigature = /(---?|``?|''?|[!?]`|,,|<<|>>)/g
const monospaceLigature = /([`'])/g
/** Bounded, because normalizing takes time quadratic in the number of marks. */
const decomposed = /\P{M}[\u0300-\u036f]{1,8}/gu
/** TeX's notation for bytes, in which styles write UTF-8 that BibTeX must not change. */
const hexBytes = /(?:\^\^[\da-f]{2})+/g

function ligaturesOf({marks}: Style): RegExp {
  return marks.includes('monospace') ? monospaceLigature : textLigature
}

/** Typed text in pieces, with what forms a ligature at the odd indexes. */
export function splitAtLigatures(typed: string, style: Style): string[] {
  return typed.split(ligaturesOf(style))
}

/** Forms the ligatures of typed text, and composes its letters and accents. */
export function combine(typed: string, style: Style): string {
  if (!/[`'^<>]|[\u0300-\u036f]|--|,,/.test(typed)) return typed
  return typed
    .replace(hexBytes, decodeBytes)
    .replace(ligaturesOf(style), (found) => ligatures[found] as string)
    .replace(decomposed, (letter) => letter.normalize())
}

function decodeBytes(notation: string): string {
  const bytes = notation
    .split('^^')
    .slice(1)
    .map((hex) => Number.parseInt(hex, 16))
  return new TextDecoder().decode(Uint8Array.from(bytes)).replace(/\p{Cc}/gu, '')
}
