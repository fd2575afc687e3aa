// Styles made for the web: with links, and with the entry types of today.
import {macros} from './macros.js'
import * as common from './parts/common/index.js'
import * as web from './parts/web/index.js'
import {
  commonSettings,
  declareFields,
  type Recipe,
  read,
  settings,
  standardFields
} from './recipe.js'

// BibLaTeX's other names for standard fields, such as `date`, are left to the database's reader.
const furtherFields = [
  'addendum archiveprefix articleno collaboration day doi eid eprint eprinttype eventtitle isbn',
  'primaryclass pubstate repository shorthand translator url urldate venue version'
].flatMap((line) => line.split(' '))

function opening(): string[][] {
  return [
    [declareFields([...standardFields, ...furtherFields])],
    [settings({...commonSettings, 'name.format': '{ff }{vv }{ll}{, jj}', 'more.names.mark': '+'})],
    [macros('full'), common.pieces, common.output, common.scanner, common.names],
    [web.search, web.addresses, web.links, web.phrases]
  ]
}

const ordering = [common.sortKeys, common.sortNames, web.ordering]

export const numeric: Recipe = {
  summary: 'numbers in order of citation, with links',
  parts: () => [
    ...opening(),
    [common.noLabel, web.dateLast, web.layout],
    [read, common.count, common.widestNumber, web.head, common.list]
  ]
}

export const alphabetic: Recipe = {
  summary: 'labels such as [OM19], sorted by label, with links',
  parts: () => [
    ...opening(),
    [...ordering, common.initials, web.alphabetic, web.dateLast, web.layout],
    [read, common.sort, common.repeats, common.widestLabel, web.head, common.list]
  ]
}

export const authorYear: Recipe = {
  summary: 'labels for natbib, sorted by author, with links',
  parts: () => [
    ...opening(),
    [...ordering, web.authorYear, web.layout],
    [read, common.sort, common.repeats, common.list]
  ]
}
