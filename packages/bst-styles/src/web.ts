// Styles made for the web: with links, and with the entry types of today.
import {en} from './languages/en.js'
import {macros} from './macros.js'
import * as common from './parts/common/index.js'
import * as web from './parts/web/index.js'
import {
  commonSettings,
  declareFields,
  languageSettings,
  type Recipe,
  read,
  settings,
  standardFields
} from './recipe.js'
import {vocabulary} from './vocabulary.js'
import type {Words} from './words.js'

// BibLaTeX's other names for standard fields, such as `date`, are left to the database's reader.
const furtherFields = [
  'addendum afterword annotator archiveprefix articleno bookauthor collaboration commentator day',
  'doi editora editorb editorc eid eprint eprinttype eventtitle eventtitleaddon foreword holder',
  'introduction isbn issuesubtitle issuetitle location mainsubtitle maintitle origdate',
  'origlocation origpublisher origtitle primaryclass pubstate reprinttitle repository shorthand',
  'translator url urldate venue version'
].flatMap((line) => line.split(' '))

/** What every web style has, and then its own parts. */
function assemble(words: Words, own: string[][]): string[][] {
  const parts = [
    [common.output, common.scanner, common.names, web.search, web.fonts],
    [web.addresses, web.eprints, web.links, web.keys, web.editions],
    [words.months === en.months ? web.monthsAsTyped : web.months, web.dates, web.phrases],
    ...own
  ]
  return [
    [declareFields([...standardFields, ...furtherFields])],
    [
      settings({
        ...commonSettings,
        ...languageSettings(words),
        'name.format': '{ff }{vv }{ll}{, jj}',
        'more.names.mark': '+'
      })
    ],
    [macros('full', words), common.pieces, vocabulary(words, parts.flat())],
    ...parts
  ]
}

const ordering = [common.sortKeys, common.sortNames, web.letters, web.ordering]

export const numeric: Recipe = {
  summary: 'numbers in order of citation, with links',
  parts: (words) =>
    assemble(words, [
      [common.noLabel, web.dateLast, web.layout],
      [read, common.count, common.widestNumber, web.head, common.list]
    ])
}

export const alphabetic: Recipe = {
  summary: 'labels such as [OM19], sorted by label, with links',
  parts: (words) =>
    assemble(words, [
      [...ordering, common.initials, web.alphabetic, web.dateLast, web.layout],
      [read, common.sort, common.repeats, common.widestLabel, web.head, common.list]
    ])
}

export const authorYear: Recipe = {
  summary: 'labels for natbib, sorted by author, with links',
  parts: (words) =>
    assemble(words, [
      [...ordering, web.authorYear, web.layout],
      [read, common.sort, common.repeats, common.list]
    ])
}
