import type {Plugin, Preset} from 'unified'
import type {AnyRule} from './rule.js'
import {crossref} from './rules/crossref.js'
import {crossrefOrder} from './rules/crossref-order.js'
import {date} from './rules/date.js'
import {doi} from './rules/doi.js'
import {duplicateField} from './rules/duplicate-field.js'
import {duplicateKey} from './rules/duplicate-key.js'
import {duplicateMacro} from './rules/duplicate-macro.js'
import {duplicateWork} from './rules/duplicate-work.js'
import {emptyField} from './rules/empty-field.js'
import {encoding} from './rules/encoding.js'
import {html} from './rules/html.js'
import {macroLength} from './rules/macro-length.js'
import {misspeltField} from './rules/misspelt-field.js'
import {mojibake} from './rules/mojibake.js'
import {month} from './rules/month.js'
import {names} from './rules/names.js'
import {pageRange} from './rules/page-range.js'
import {portableComments} from './rules/portable-comments.js'
import {requiredFields} from './rules/required-fields.js'
import {isbn, issn} from './rules/standard-numbers.js'
import {syntax} from './rules/syntax.js'
import {titleCapitals} from './rules/title-capitals.js'
import {unbalancedMath} from './rules/unbalanced-math.js'
import {uncitedEntry} from './rules/uncited-entry.js'
import {undefinedMacro} from './rules/undefined-macro.js'
import {unescapedCharacter} from './rules/unescaped-character.js'
import {unknownKey} from './rules/unknown-key.js'
import {unknownType} from './rules/unknown-type.js'
import {unusedMacro} from './rules/unused-macro.js'
import {unusualSpace} from './rules/unusual-space.js'
import {url} from './rules/url.js'
import {year} from './rules/year.js'

/** The built-in rules, each a unified plugin, by their ids in camel case. */
export const rules = Object.freeze({
  syntax,
  encoding,
  unusualSpace,
  portableComments,
  duplicateKey,
  duplicateField,
  duplicateMacro,
  duplicateWork,
  requiredFields,
  unknownType,
  misspeltField,
  emptyField,
  undefinedMacro,
  unusedMacro,
  macroLength,
  crossref,
  crossrefOrder,
  names,
  titleCapitals,
  pageRange,
  year,
  month,
  date,
  doi,
  url,
  isbn,
  issn,
  unescapedCharacter,
  unbalancedMath,
  html,
  mojibake,
  uncitedEntry,
  unknownKey
})

export const builtInRules: readonly AnyRule[] = Object.values(rules)

/** Matters of taste, or of using the file with one program only. */
const OPTIONAL: readonly AnyRule[] = [portableComments, emptyField, unusedMacro]

export const recommendedRules = builtInRules.filter((rule) => !OPTIONAL.includes(rule))

/** A unified preset of the rules that are quiet on a well-kept file. `bibLint` uses it by default. */
export const recommended: Preset = {plugins: recommendedRules as unknown as Plugin[]}
