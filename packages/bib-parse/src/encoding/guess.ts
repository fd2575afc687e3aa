// Reads bytes that are not UTF-8 throughout, and whose encoding is not declared.
import {quote} from 'bib-util'
import {toByteString} from '../exact/bytes.js'
import type {Span} from '../message.js'
import {decodeAs, decodeUtf8} from './code-page.js'
import {findForeignWord} from './western.js'

/** Why a text may not be what its bytes mean, and where that first shows. */
export interface Doubt extends Span {
  ruleId: 'unknown-encoding' | 'mixed-encoding'
  reason: string
}

export interface Line {
  /** As UTF-8 as far as it is that, and otherwise as Windows-1252. */
  text: string
  /** As Windows-1252 throughout. */
  legacy: string
  encoding: 'ascii' | 'utf-8' | 'windows-1252' | 'both'
  /** The part that is not UTF-8. */
  guessed: string
}

export const HOW_TO_DECLARE =
  'save the file as UTF-8, or name its encoding in a first line such as `% Encoding: windows-1251`'

/** Letters and punctuation whose UTF-8 no text in Windows-1252 spells by chance. */
const SURELY_UTF8 = /[\u00a0-\u017f\u0391-\u03c9\u2010-\u2026]|[^\0-\x7f]{2}/
const UTF8_RUN =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,64})/

/** Files are pasted together from several sources, so each line is judged by itself. */
export function decodeLines(bytes: Uint8Array): Line[] {
  const legacyLines = decodeAs(bytes, 'windows-1252').split(/(?<=[\r\n])/)
  let end = 0
  return legacyLines.map((legacy) => {
    end += legacy.length
    return /[^\0-\x7f]/.test(legacy)
      ? decodeLine(bytes.subarray(end - legacy.length, end), legacy)
      : {text: legacy, legacy, encoding: 'ascii', guessed: ''}
  })
}

function decodeLine(bytes: Uint8Array, legacy: string): Line {
  const whole = decodeUtf8(bytes)
  if (whole !== undefined) return {text: whole, legacy, encoding: 'utf-8', guessed: ''}
  const line: Line = {text: '', legacy, encoding: 'windows-1252', guessed: ''}
  let start = 0
  for (const [index, {length}] of toByteString(bytes).split(UTF8_RUN).entries()) {
    const run = index % 2 ? decodeUtf8(bytes.subarray(start, start + length)) : undefined
    const isUtf8 = run !== undefined && SURELY_UTF8.test(run)
    if (isUtf8) line.encoding = 'both'
    line.text += isUtf8 ? run : legacy.slice(start, start + length)
    line.guessed += isUtf8 ? 'x' : legacy.slice(start, start + length)
    start += length
  }
  return line
}

/** `isWestern` and `hasUtf8` say what a declaration or a byte order mark has made certain. */
export function guessText(
  bytes: Uint8Array,
  {isWestern, hasUtf8}: {isWestern: boolean; hasUtf8: boolean}
): {text: string; encoding: 'mixed' | 'windows-1252'; doubt?: Doubt} {
  const lines = decodeLines(bytes)
  const foreign = isWestern
    ? undefined
    : findForeignWord(lines.map((line) => line.guessed).join(''))
  const utf8 = lines.filter((line) => line.encoding === 'utf-8')
  const both = foreign ? -1 : lines.findIndex((line) => line.encoding === 'both')
  const isMixed =
    hasUtf8 ||
    both >= 0 ||
    utf8.length > lines.filter((line) => line.guessed).length ||
    utf8.some((line) => SURELY_UTF8.test(line.text))
  const texts = lines.map((line) => (isMixed ? line.text : line.legacy))
  const result = {text: texts.join(''), encoding: isMixed ? 'mixed' : 'windows-1252'} as const
  const faulty = foreign ? lines.findIndex((line) => line.guessed.includes(foreign)) : both
  if (faulty < 0) return result
  const start = texts.slice(0, faulty).join('').length
  const end = start + (texts[faulty] as string).trimEnd().length
  return {...result, doubt: {...(foreign ? notWestern(foreign) : TWO_ENCODINGS), start, end}}
}

function notWestern(word: string): Omit<Doubt, keyof Span> {
  const reason = `The encoding is not UTF-8, and Windows-1252 gives words such as ${quote(word)}; ${HOW_TO_DECLARE}`
  return {ruleId: 'unknown-encoding', reason}
}

const TWO_ENCODINGS: Omit<Doubt, keyof Span> = {
  ruleId: 'mixed-encoding',
  reason: `This line is partly in UTF-8 and partly in another encoding; retype it, then ${HOW_TO_DECLARE}`
}
