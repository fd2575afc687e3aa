// Puts together a style that follows a manual, from the shared parts and its own layout.
import {en} from './languages/en.js'
import {macros} from './macros.js'
import * as common from './parts/common/index.js'
import * as part from './parts/manual/index.js'
import * as web from './parts/web/index.js'
import {
  declareFields,
  languageSettings,
  type Recipe,
  read,
  type Settings,
  settings,
  standardFields,
  toSource
} from './recipe.js'
import {vocabulary} from './vocabulary.js'
import type {Words} from './words.js'

/** A built-in style that follows a manual. */
export interface ManualStyle extends Recipe {
  name: string
  /** The whole `.bst` program, to give as `styleText`. Only `apa7` takes other words than English. */
  source: (words?: Words) => string
}

interface Manual {
  name: string
  summary: string
  /** How works are cited. By name, the list is sorted; by number, it is in order of citation. */
  citations: 'by name' | 'by number'
  /** The `.bst` source that defines `entry.text`, and for citations by name what they say. */
  layout: string
  /** How many digits of a range's last page are kept, or a part that defines `fewest.digits`. */
  fewestDigits?: number | string
  /** The style's own spellings of English words, or `'any'` if it can be had in any language. */
  words: Partial<Words> | 'any'
  /** Where it differs from `defaultSettings`. */
  settings: Settings
}

const furtherFields = [
  'archiveprefix articleno bookauthor booksubtitle booktitleaddon date day doi eid entrysubtype',
  'eprint eprinttype eventtitle hyphenation issue issuetitle journaltitle langid language location',
  'options origdate origyear pubstate repository shortjournal shorttitle subtitle titleaddon',
  'translator url urldate venue version volumes'
].flatMap((line) => line.split(' '))

const defaultSettings: Settings = {
  // Titles.
  'titles.in.title.case': false,
  'american.quotes': true,
  // Names in the list: "van Dam, J.-L. R."
  'given.names.in.full': false,
  'stops.after.initials': false,
  'particles.lead': true,
  'inverted.glue': ', ',
  'initial.mark': '.',
  'initial.hyphen': '-',
  'initial.gap': '~',
  'comma.before.et.al': true,
  'translators.may.lead': true,
  // Citations by name.
  'most.cited.names': 2,
  'et.al.is.plural': false,
  'namesakes.by.given.names': true,
  'namesakes.by.citation': false,
  'letters.follow.years': true,
  'undated.letter.glue': ''
}

/** More digits than any page has. */
const WHOLE_PAGE = 99

/** A style from what sets it apart. */
export function defineManual(manual: Manual): ManualStyle {
  const {name, summary} = manual
  const recipe: Recipe = {summary, parts: (words) => assemble(manual, words)}
  return {...recipe, name, source: (words = en) => toSource(name, recipe, words)}
}

function assemble(manual: Manual, siteWords: Words): string[][] {
  const {citations, layout, fewestDigits = WHOLE_PAGE} = manual
  const words = manual.words === 'any' ? siteWords : {...en, ...manual.words}
  const parts = [
    [common.output, common.scanner, web.search, web.fonts, part.punctuation, part.letterCase],
    [web.addresses, web.eprints, part.links, web.keys, web.editions, web.months, web.dates],
    [part.kinds],
    [part.mendNames, part.people, rangeRule(fewestDigits), part.pageRanges, part.facts],
    ...(citations === 'by name' ? byName(layout) : byNumber(layout))
  ]
  const fields = [...standardFields, ...furtherFields]
  return [
    [declareFields(fields, 'repeat.rank depth namesake.depth team.depth', 'kind label.key')],
    [settings({...defaultSettings, ...languageSettings(words), ...manual.settings})],
    [macros('full', words), common.pieces, vocabulary(words, parts.flat())],
    ...parts
  ]
}

function rangeRule(fewestDigits: number | string): string {
  return typeof fewestDigits === 'string'
    ? fewestDigits
    : `FUNCTION {fewest.digits} { pop$ #${fewestDigits} }\n`
}

function byNumber(layout: string): string[][] {
  return [
    [layout, common.noLabel],
    [read, each('call.type$'), common.count, common.widestNumber, web.head, part.list]
  ]
}

function byName(layout: string): string[][] {
  return [
    [web.letters, part.years, part.sameNames, layout],
    [part.citations, common.sortKeys, part.ordering],
    [read, each('call.type$')],
    [each('key.by.first.author'), part.neighbours, each('key.by.team'), part.neighbours],
    [each('key.by.citation'), 'SORT\n', common.repeats, each('key.by.order'), 'SORT\n'],
    [part.list]
  ]
}

function each(name: string): string {
  return `ITERATE {${name}}\n`
}
