// Styles that print what the well-known styles of the same names print.
import {macros, type Spelling} from './macros.js'
import * as common from './parts/common/index.js'
import * as part from './parts/stand-ins/index.js'
import {commonSettings, type Recipe, read, type Settings, settings} from './recipe.js'

const standard: Settings = {
  ...commonSettings,
  'name.format': '{ff~}{vv~}{ll}{, jj}',
  'italic.opener': '{\\em ',
  'parent.closer': '\\/}',
  'cite.command': '\\cite',
  'in.word': 'In ',
  'volume.word': 'volume',
  'number.word': 'number',
  'chapter.word': 'chapter',
  'edition.suffix': ' edition',
  'organizations.lead': true
}

const initialsOnly: Settings = {
  'name.format': '{f.~}{vv~}{ll}{, jj}',
  'sort.format': '{vv{ } }{ll{ }}{  f{ }}{  jj{ }}'
}

const natbib: Settings = {
  'italic.opener': '\\emph{',
  'parent.closer': '}',
  'cite.command': '\\citet'
}

function base(fields: string, spelling: Spelling, overrides: Settings = {}): string[] {
  return [
    fields,
    settings({...standard, ...overrides}),
    macros(spelling),
    ...[common.pieces, common.output, common.scanner, common.names, part.checks]
  ]
}

const leaders = [common.sortKeys, part.leaders]
const sortByLeader = [...leaders, common.sortNames, part.sortLeaders]
const numberedList = [common.count, common.widestNumber, part.head, common.list]

function plainLayout(miscCheck: string): string[] {
  return [
    ...[part.phrases, part.namedParents, part.crossrefs, part.issue, part.plain, miscCheck],
    ...[part.blocks, part.organizationFirst]
  ]
}

function sortedAndNumbered(spelling: Spelling, overrides?: Settings): string[] {
  return [
    ...base(part.fields, spelling, overrides),
    common.noLabel,
    ...plainLayout(part.miscSorted),
    ...[...sortByLeader, part.byName, read, common.sort],
    ...numberedList
  ]
}

function natbibStart(spelling: Spelling, overrides?: Settings): string[] {
  return [
    ...base(part.natbibFields, spelling, {...natbib, ...overrides}),
    ...[...leaders, part.citedAs, part.letters, part.natbibLabels],
    ...[
      part.phrases,
      part.natbib,
      part.crossrefs,
      part.miscSorted,
      part.blocks,
      part.organizationLast
    ],
    read
  ]
}

const natbibList = [common.count, part.natbibHead, common.list]

function natbibSorted(spelling: Spelling, overrides?: Settings): string[] {
  return [
    ...natbibStart(spelling, overrides),
    ...[part.natbibSortNames, part.sortLeaders, part.natbibSorted],
    ...[common.sort, common.repeats, part.sortAgain],
    ...natbibList
  ]
}

export const plain: Recipe = {
  summary: 'a stand-in with numbers, sorted by author',
  parts: () => sortedAndNumbered('full')
}

export const abbrv: Recipe = {
  summary: 'a stand-in with numbers, sorted by author, with initials and short months',
  parts: () => sortedAndNumbered('short', initialsOnly)
}

export const unsrt: Recipe = {
  summary: 'a stand-in with numbers in order of citation',
  parts: () => [
    ...base(part.fields, 'full'),
    common.noLabel,
    ...plainLayout(part.miscUnsorted),
    read,
    ...numberedList
  ]
}

export const alpha: Recipe = {
  summary: 'a stand-in with labels such as [Knu84], sorted by label',
  parts: () => [
    ...base(part.fields, 'full', {'more.names.mark': '{\\etalchar{+}}'}),
    ...[part.letters, part.letteredLabel],
    ...plainLayout(part.miscSorted),
    ...[...sortByLeader, common.initials, part.alpha, read],
    ...[common.sort, common.repeats, common.widestLabel, part.alphaHead, common.list]
  ]
}

export const ieeetr: Recipe = {
  summary: 'a stand-in with numbers in order of citation and titles in quotes',
  parts: () => [
    ...base(part.fields, 'ieee', {
      ...initialsOnly,
      'et.al': '{\\em et~al.}',
      'editor.word': 'ed.',
      'editors.word': 'eds.',
      'page.word': 'p.',
      'pages.word': 'pp.',
      'in.word': 'in ',
      'volume.word': 'vol.',
      'number.word': 'no.',
      'chapter.word': 'ch.',
      'edition.suffix': '~ed.',
      'words.abbreviated': true
    }),
    ...[common.noLabel, part.phrases, part.namedParents, part.crossrefs, part.miscUnsorted],
    ...[part.ieee, read],
    ...numberedList
  ]
}

export const apalike: Recipe = {
  summary: 'a stand-in with labels such as [Knuth, 1984], sorted by author',
  parts: () => [
    ...base(part.fields, 'full', {
      ...initialsOnly,
      'name.format': '{vv~}{ll}{, jj}{, f.}',
      'organizations.lead': false
    }),
    ...[part.letters, part.letteredLabel, part.phrases, part.issue, part.apalike],
    ...[part.blocks, part.organizationLast],
    ...[...sortByLeader, part.citedAs, part.apalikeLabels, read],
    ...[common.sort, common.repeats, part.sortAgain, common.list]
  ]
}

export const plainnat: Recipe = {
  summary: 'a stand-in for natbib, sorted by author',
  parts: () => natbibSorted('full')
}

export const abbrvnat: Recipe = {
  summary: 'a stand-in for natbib, sorted by author, with initials and short months',
  parts: () => natbibSorted('short', initialsOnly)
}

export const unsrtnat: Recipe = {
  summary: 'a stand-in for natbib, in order of citation',
  parts: () => [
    ...natbibStart('full'),
    ...[part.natbibUnsorted, common.sort, common.repeats, part.sortAgain],
    ...natbibList
  ]
}
