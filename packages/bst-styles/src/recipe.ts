import {toTex} from './vocabulary.js'
import type {Words} from './words.js'

/** What a style is made of. */
export interface Recipe {
  /** One line on what the style prints, for the head of its source. */
  summary: string
  /** Pieces of `.bst` source, in rows by subject. Each uses only what those before it define. */
  parts: (words: Words) => string[][]
}

/** The part that names the fields a style reads, and each entry's variables. */
export function declareFields(
  fields: readonly string[],
  integers = 'repeat.rank',
  strings = 'item.label label.key leader.key'
): string {
  const lines = fields.join(' ').replace(/(.{1,64})(?: |$)/g, '    $1\n')
  return `ENTRY\n  {\n${lines}  }\n  { ${integers} }\n  { ${strings} }\n`
}

/** The fields of BibTeX's standard entry types. */
export const standardFields: readonly string[] = [
  'address author booktitle chapter edition editor howpublished institution journal key month',
  'note number organization pages publisher school series title type volume year'
].flatMap((line) => line.split(' '))

/** The part that reads the database. Entry types and macros come before it, sorting after. */
export const read = 'READ\n'

/** Words and name patterns by which shared parts differ from style to style. */
export type Settings = Readonly<Record<string, string | number | boolean>>

/** The part that defines each setting as a constant function. */
export function settings(values: Settings): string {
  const lines = Object.entries(values).map(([name, value]) => {
    const literal = typeof value === 'string' ? `"${value}"` : `#${Number(value)}`
    return `FUNCTION {${name}} { ${literal} }\n`
  })
  return `% ---- Settings ----\n\n${lines.join('')}`
}

/** The settings that the common parts need, as most styles have them. */
export const commonSettings: Settings = {
  'sort.format': '{vv{ } }{ll{ }}{  ff{ }}{  jj{ }}',
  'et.al': 'et~al.',
  'and.word': 'and',
  'serial.comma': true
}

/** The settings that follow from a language. */
export function languageSettings(words: Words): Settings {
  return {
    'et.al': toTex(words.etAl),
    'and.word': toTex(words.and),
    'serial.comma': words.serialComma,
    'in.english': /^en\b/i.test(words.language)
  }
}

/** The whole program of a style. Its head tells readers, and programs, which style it is. */
export function toSource(name: string, recipe: Recipe, words: Words): string {
  const head = `% ${name}: ${recipe.summary}.\n% A built-in style of unified-bibtex, under the MIT licence.\n`
  return [head, ...recipe.parts(words).flat()].join('\n')
}
