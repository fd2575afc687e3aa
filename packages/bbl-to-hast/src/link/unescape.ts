// Addresses are not TeX, but people and reference managers escape them as if they were.
import {characterEntities} from 'character-entities'
import {accentMarks, compose, symbolTexts} from '../tex/characters.js'

/** What commands stand for in an address, where that is not what they print in text. */
const inAddress: ReadonlyMap<string, string> = new Map([
  ...['~', 'sim', 'tilde', 'texttildelow'].map((name) => [name, '~'] as const),
  ...['-', '/', '@', ',', '\\'].map((name) => [name, ''] as const),
  ['^', '^'],
  [' ', ' '],
  ['lt', '<'],
  ['gt', '>'],
  ['langle', '<'],
  ['rangle', '>'],
  ['textendash', '--'],
  ['textemdash', '---']
])

const href = /\\href\s*\{((?:[^{}]|\{[^{}]*\})*)\}\s*\{(?:[^{}]|\{[^{}]*\})*\}/g
const verbatim = /\\(?:url|path|verb)\s?([|+!"=])(.*?)\1/g
/** A `$` is itself an address's character, unless a pair holds what only math can print. */
const formula = /\$((?:\\[a-zA-Z]+|\\_|[<>|~∼^{} ]){1,8})\$/g
/** Mendeley writes `{\_}`, and some exports escape that again. */
const escapedTwice = /\\\{\\*([_%&#~$])\\\}|\{?\\textbackslash\}? ?(?:\{\})?(?=\\?[_%&#~$])/g
const accented = /\\(["'`=.]|[uvHcrk](?![a-zA-Z])) ?\{?\\?([a-zA-Z])/g
const command = /\\char ?(\d{2,3}) ?|\\([a-zA-Z]+) *|\\(.)|[{}]/g
const entity = /&(?:amp;)*(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi

/** An address with its TeX and its HTML entities read. Each run of white space is one space. */
export function unescapeAddress(typed: string): string {
  if (!/[^!-~]|[\\{}$&]/.test(typed)) return typed
  const text = typed.replace(/%\r?\n\s*|\p{Cf}/gu, '').replace(/[\s\p{Cc}]+/gu, ' ')
  return readTex(text).replace(entity, readEntity).replace(/[∼˜]/g, '~').trim()
}

function readTex(text: string): string {
  return text
    .replace(href, '$1')
    .replace(verbatim, '$2')
    .replace(formula, '{$1}')
    .replace(escapedTwice, '$1')
    .replace(accented, (_, name: string, letter: string) =>
      compose(letter, accentMarks[name]?.[0] ?? '')
    )
    .replace(command, (_, code?: string, word?: string, character?: string) => {
      if (code) return String.fromCharCode(Number(code))
      const name = word ?? character ?? ''
      // Any other word only sets the address in a font, or says where it may break.
      return inAddress.get(name) ?? symbolTexts.get(name) ?? character ?? ''
    })
}

function readEntity(found: string, decimal?: string, hex?: string, name = ''): string {
  const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16)
  if (code > 32) return String.fromCodePoint(code)
  return Object.hasOwn(characterEntities, name) ? (characterEntities[name] as string) : found
}
