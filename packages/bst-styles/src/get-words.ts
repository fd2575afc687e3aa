// Finds a language by its tag, and lays a site's own words over it.
import {didYouMean, nearestWord, quote} from 'bib-util'
import {languages} from '#bst-styles-optional'
import {en} from './languages/en.js'
import {splitPhrase, type Words} from './words.js'

const byTag = new Map(
  Object.entries(languages).map(([name, words]) => [name.replace(/[A-Z]/, '-$&'), words])
)

/** The tags of the languages at hand. In a browser that is English alone. */
export const languageTags: readonly string[] = Object.freeze([...byTag.keys()])

/** Which of `languageTags` serves a tag such as `pt-BR`, `de_AT` or `zh-TW`, if any does. */
export function findLanguage(tag: string): string | undefined {
  if (byTag.has(tag)) return tag
  try {
    const {language, script} = new Intl.Locale(tag.trim().replaceAll('_', '-')).maximize()
    return [`${language}-${script}`, language].find((candidate) => byTag.has(candidate))
  } catch {
    // It is not a language tag at all.
    return undefined
  }
}

/**
 * The words of a language, or English where `findLanguage` finds none.
 *
 * @param language A tag such as `de`, `pt-BR` or `zh-Hans`.
 * @param own A site's own words, which win. Those that `checkWords` faults are left out.
 */
export function getWords(language = 'en', own?: Partial<Words>): Words {
  const words = byTag.get(findLanguage(language) ?? 'en') ?? en
  const sound = Object.entries(own ?? {}).filter(
    ([name, value]) => value !== undefined && faultOf(name, value) === undefined
  )
  return sound.length > 0 ? {...words, ...Object.fromEntries(sound)} : words
}

/** What is wrong with a site's own words, as a sentence for each faulty one. */
export function checkWords(own: object): string[] {
  return Object.entries(own).flatMap(([name, value]) =>
    value === undefined ? [] : (faultOf(name, value) ?? [])
  )
}

function faultOf(name: string, value: unknown): string | undefined {
  if (!Object.hasOwn(en, name)) {
    return `There is no word named ${quote(name)}${didYouMean(nearestWord(name, Object.keys(en)))}`
  }
  const wanted = describeWanted(name as keyof Words, value)
  return wanted && `The word ${quote(name)} must be ${wanted}`
}

/** What a word should be, unless `value` is that. English is the model. */
function describeWanted(name: keyof Words, value: unknown): string | undefined {
  const model = en[name]
  if (typeof model === 'boolean') return typeof value === 'boolean' ? undefined : 'true or false'
  if (typeof model !== 'string') {
    const isPair = Array.isArray(value) && value.length === 2 && value.every(isText)
    return isPair ? undefined : 'a list of two texts: the word for one, and for several'
  }
  if (!isText(value)) return 'text that is not empty'
  if (name === 'months') {
    const months = value.split(',')
    return months.length === 12 && months.every(isText) ? undefined : 'twelve names with commas'
  }
  const names = valueNames(model)
  const given = valueNames(value).filter((each) => names.includes(each))
  if (given.sort().join() === names.sort().join()) return undefined
  return `text that has ${names.map((each) => quote(`{${each}}`)).join(' and ')} once`
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== ''
}

function valueNames(phrase: string): string[] {
  return splitPhrase(phrase).filter((_, index) => index % 2 === 1)
}
