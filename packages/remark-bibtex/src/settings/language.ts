// The words that we write ourselves, in the language that the settings ask for.
import {BoundedCache, didYouMean, nearestWord, quote} from 'bib-util'
import {checkWords, findLanguage, getWords, languageTags, type Words} from 'bst-styles'
import {platform} from '#bibtex-platform'
import type {Report} from '../report.js'
import {string} from './fields.js'
import type {Matter} from './front-matter.js'

/** The same object for the same words, since a compiled style is kept by it. */
const known = new BoundedCache<Words>({entries: 64})

export interface LanguageValues {
  citationLanguage?: string | undefined
  citationWords?: Record<string, unknown> | undefined
}

export function readWords(
  {citationLanguage, citationWords}: LanguageValues,
  {values, placeOf}: Matter,
  report: Report
): Words {
  const isAuto = citationLanguage === 'auto'
  const tag = isAuto ? string.read(values.lang) : citationLanguage
  if (tag === undefined && !citationWords) return getWords()
  if (tag !== undefined && !citationWords && findLanguage(tag) === undefined) {
    report.warn(
      'unknown-language',
      describeUnknown(tag),
      placeOf(isAuto ? 'lang' : 'citationLanguage')
    )
  }
  for (const reason of checkWords(citationWords ?? {})) {
    report.warn('invalid-option', reason, placeOf('citationWords'))
  }
  return known.ensure(JSON.stringify([tag, citationWords]), () => getWords(tag, citationWords))
}

function describeUnknown(tag: string): string {
  const advice = platform.files
    ? didYouMean(nearestWord(tag, languageTags, 1)) ||
      `; use one of ${languageTags.join(', ')}, or give your own as \`citationWords\``
    : '; import them from `unified-bibtex/bst-styles/languages`, and give them as `citationWords`'
  return `There are no words for the language ${quote(tag)}, so English is used${advice}`
}
