import type {en} from './languages/en.js'

/**
 * Every word that we write ourselves, in one language. Each is plain text, never TeX, and
 * `{name}` in it stands for a value.
 */
export type Words = Readonly<typeof en>

/** Splits a phrase so that its text is at even places, and the names of its values at odd ones. */
export function splitPhrase(phrase: string): string[] {
  return phrase.split(/\{([a-z]+)\}/)
}

/** A phrase with its values: `fill(words.backToCitation, {number: 2})` is "Back to citation 2". */
export function fill(phrase: string, values: Readonly<Record<string, string | number>>): string {
  return splitPhrase(phrase)
    .map((part, index) => {
      if (index % 2 === 0) return part
      return Object.hasOwn(values, part) ? values[part] : `{${part}}`
    })
    .join('')
}
