// ISO-2022-JP, in which Japanese TeX's own styles and databases come. It has only ASCII's bytes, and
// switches to kanji and back with escape sequences.
import {bytesByCharacter} from './code-page.js'

export const JIS = 'iso-2022-jp'
export const ESCAPE = '\x1b'
const TO_KANJI = `${ESCAPE}$B`
const TO_ASCII = `${ESCAPE}(B`

export function hasJisEscape(text: string): boolean {
  return text.includes(TO_KANJI) || text.includes(`${ESCAPE}$@`)
}

/** The Roman half of JIS has these two in the places of `\` and `~`, which is what TeX takes them for. */
export function withBackslashes(text: string): string {
  return text.replaceAll('¥', '\\').replaceAll('‾', '~')
}

/** Spells the characters that JIS has in ASCII. Their bytes are those of EUC-JP, less the high bit. */
export function toJisEscapes(text: string): string {
  const table = bytesByCharacter('euc-jp')
  const spell = (character: string): string => {
    const [lead = 0, trail = 0] = table.get(character) ?? []
    return lead > 0xa0 ? String.fromCharCode(lead - 0x80, trail - 0x80) : character
  }
  return text.replace(/[^\0-\x7f]+/g, (run) => TO_KANJI + run.replace(/./gs, spell) + TO_ASCII)
}
