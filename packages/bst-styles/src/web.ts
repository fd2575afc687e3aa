import {macros} from './macros.js'
import * as common from './parts/common/index.js'
import * as web from './parts/web/index.js'
import {commonSettings, type Recipe, read, settings} from './recipe.js'

function base(): string[] {
  return [
    web.fields,
    settings({...commonSettings, 'name.format': '{ff }{vv }{ll}{, jj}', 'more.names.mark': '+'}),
    macros('full'),
    ...[common.pieces, common.output, common.scanner, common.names],
    ...[web.addresses, web.links, web.phrases]
  ]
}

const ordering = [common.sortKeys, common.sortNames, web.ordering]

export const numeric: Recipe = {
  summary: 'numbers in order of citation, with links',
  parts: () => [
    ...base(),
    ...[common.noLabel, web.dateLast, web.layout, read],
    ...[common.count, common.widestNumber, web.head, common.list]
  ]
}

export const alphabetic: Recipe = {
  summary: 'labels such as [OM19], sorted by label, with links',
  parts: () => [
    ...base(),
    ...ordering,
    ...[common.initials, web.alphabetic, web.dateLast, web.layout, read],
    ...[common.sort, common.repeats, common.widestLabel, web.head, common.list]
  ]
}

export const authorYear: Recipe = {
  summary: 'author and year as natbib reads them, sorted by author, with links',
  parts: () => [
    ...base(),
    ...ordering,
    ...[web.authorYear, web.layout, read],
    ...[common.sort, common.repeats, common.list]
  ]
}
