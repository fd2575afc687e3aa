// Styles that print what the well-known styles of the same names print.
import {macros, type Spelling} from './macros.js'
import * as common from './parts/common/index.js'
import * as part from './parts/stand-ins/index.js'
import {
  commonSettings,
  declareFields,
  type Recipe,
  read,
  type Settings,
  settings,
  standardFields
} from './recipe.js'

const plainSettings: Settings = {
  ...commonSettings,
  'name.format': '{ff~}{vv~}{ll}{, jj}',
  'italic.opener': '{\\em ',
  'parent.closer': '\\/}',
  'cite.command': '\\cite',
  'editor.word': 'editor',
  'editors.word': 'editors',
  'page.word': 'page',
  'pages.word': 'pages',
  'words.abbreviated': false,
  'in.word': 'In ',
  'volume.word': 'volume',
  'number.word': 'number',
  'chapter.word': 'chapter',
  'organizations.lead': true,
  'list.sorted': true
}

const initialsOnly: Settings = {
  'name.format': '{f.~}{vv~}{ll}{, jj}',
  'sort.format': '{vv{ } }{ll{ }}{  f{ }}{  jj{ }}'
}

const natbibSettings: Settings = {
  'italic.opener': '\\emph{',
  'parent.closer': '}',
  'cite.command': '\\citet'
}

const ieeeSettings: Settings = {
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
  'words.abbreviated': true,
  'list.sorted': false
}

const apaSettings: Settings = {
  ...initialsOnly,
  'name.format': '{vv~}{ll}{, jj}{, f.}',
  'organizations.lead': false
}

function opening(spelling: Spelling, changes: Settings, fields = standardFields): string[][] {
  return [
    [declareFields(fields), settings({...plainSettings, ...changes}), macros(spelling)],
    [common.pieces, common.output, common.scanner, common.names, part.labelled, part.checks]
  ]
}

const numberedPhrases = [
  part.phrases,
  part.dates,
  part.namedParents,
  part.crossrefs,
  part.blankMisc
]
const plainLayout = [
  ...numberedPhrases,
  part.issue,
  part.plain,
  part.blocks,
  part.organizationFirst
]
const sortByLeader = [common.sortKeys, part.leaders, common.sortNames, part.sortLeaders]
const numberedList = [common.count, common.widestNumber, part.head, common.list]
const letterAndSortAgain = [common.sort, common.repeats, part.sortAgain]

function sortedAndNumbered(spelling: Spelling, changes: Settings): string[][] {
  return [
    ...opening(spelling, changes),
    [common.noLabel, ...plainLayout],
    [...sortByLeader, part.byName],
    [read, common.sort, ...numberedList]
  ]
}

function natbib(spelling: Spelling, changes: Settings, order: string[]): string[][] {
  const fields = [...standardFields, 'doi', 'eid', 'isbn', 'issn', 'url']
  return [
    ...opening(spelling, {...natbibSettings, ...changes}, fields),
    [common.sortKeys, part.leaders, part.citedAs, part.letters, part.natbibLabels],
    [part.phrases, part.natbib, part.crossrefs, part.blankMisc, part.blocks, part.organizationLast],
    order,
    [read, ...letterAndSortAgain, common.count, part.natbibHead, common.list]
  ]
}

const natbibByName = [part.natbibSortNames, part.sortLeaders, part.natbibSorted]

export const plain: Recipe = {
  summary: 'a stand-in with numbers, sorted by author',
  parts: () => sortedAndNumbered('full', {})
}

export const abbrv: Recipe = {
  summary: 'a stand-in with numbers, sorted by author, with initials and short months',
  parts: () => sortedAndNumbered('short', initialsOnly)
}

export const unsrt: Recipe = {
  summary: 'a stand-in with numbers in order of citation',
  parts: () => [
    ...opening('full', {'list.sorted': false}),
    [common.noLabel, ...plainLayout],
    [read, ...numberedList]
  ]
}

export const alpha: Recipe = {
  summary: 'a stand-in with labels such as [Knu84], sorted by label',
  parts: () => [
    ...opening('full', {'more.names.mark': '{\\etalchar{+}}'}),
    [part.letters, part.letteredLabel, ...plainLayout],
    [...sortByLeader, common.initials, part.alpha],
    [read, common.sort, common.repeats, common.widestLabel, part.alphaHead, common.list]
  ]
}

export const ieeetr: Recipe = {
  summary: 'a stand-in with numbers in order of citation and titles in quotes',
  parts: () => [
    ...opening('ieee', ieeeSettings),
    [common.noLabel, ...numberedPhrases, part.ieee],
    [read, ...numberedList]
  ]
}

export const apalike: Recipe = {
  summary: 'a stand-in with labels such as [Knuth, 1984], sorted by author',
  parts: () => [
    ...opening(
      'full',
      apaSettings,
      standardFields.filter((field) => field !== 'month')
    ),
    [part.letters, part.letteredLabel],
    [part.phrases, part.issue, part.apalike, part.blocks, part.organizationLast],
    [...sortByLeader, part.citedAs, part.apalikeLabels],
    [read, ...letterAndSortAgain, common.list]
  ]
}

export const plainnat: Recipe = {
  summary: 'a stand-in for natbib, sorted by author',
  parts: () => natbib('full', {}, natbibByName)
}

export const abbrvnat: Recipe = {
  summary: 'a stand-in for natbib, sorted by author, with initials and short months',
  parts: () => natbib('short', initialsOnly, natbibByName)
}

export const unsrtnat: Recipe = {
  summary: 'a stand-in for natbib, in order of citation',
  parts: () => natbib('full', {}, [part.natbibUnsorted])
}
