import {texToText} from 'bbl-to-hast/text'
import {htmlToTex, parseMonth, splitNameList, splitNames} from 'bib-parse'
import {quote} from 'bib-util'
import {foldKey, type LintEntry, type Project} from '../project.js'
import {defineRule} from '../rule.js'
import {where} from '../wording.js'

/** Where these differ, the same title and author are another edition, part or instalment. */
const DISTINGUISHING = [
  'year',
  'volume',
  'number',
  'pages',
  'edition',
  'chapter',
  'month',
  'isbn',
  'doi',
  'subtitle',
  'type',
  'version'
]

/** Bounds the work for a title that an author uses again and again, such as a column's. */
const MOST_NAMESAKES = 8

export const duplicateWork = defineRule({
  id: 'duplicate-work',
  description:
    'One work under two keys, in one file or across files: the same DOI, or the same title and first author with nothing, such as the year, the edition or the pages, to tell them apart.',
  example: {
    bad: '@misc{a, author = {Ada Quill}, title = {Margins}}\n@misc{b, author = {Quill, A.}, title = {{M}argins}}',
    good: '@misc{a, ids = {b}, author = {Ada Quill}, title = {Margins}}'
  },
  check({entries, document, project, report}) {
    const repeats = project.index(findRepeats)
    for (const entry of entries) {
      const repeat = repeats.get(entry)
      if (!repeat) continue
      const {first, shared} = repeat
      report({
        reason: `This entry has the same ${shared} as ${quote(first.key)} at ${where(first.node, first.document, document)}; keep one, and list the other’s key in its \`ids\``,
        place: entry.node,
        entry: entry.key
      })
    }
  }
})

function findRepeats(project: Project): Map<LintEntry, {first: LintEntry; shared: string}> {
  const repeats = new Map<LintEntry, {first: LintEntry; shared: string}>()
  const groups = new Map<string, LintEntry[]>()
  const match = (entry: LintEntry, signature: string, isSame: typeof agree) => {
    if (signature === '') return undefined
    const group = groups.get(signature)
    const first = group?.find((other) => isSame(entry, other))
    if (!group) groups.set(signature, [entry])
    else if (!first && group.push(entry) > MOST_NAMESAKES) group.shift()
    // The same key twice is another rule's business.
    return first && foldKey(first.key) !== foldKey(entry.key) ? first : undefined
  }
  for (const entry of project.entries()) {
    const first = match(entry, doiOf(entry), areNotParts)
    if (first) repeats.set(entry, {first, shared: 'DOI'})
  }
  const surnames = new Map<string, string>()
  const authorOf = (entry: LintEntry) => {
    const list = entry.text('author') || entry.text('editor')
    if (!surnames.has(list)) {
      const [name = ''] = splitNameList(list)
      surnames.set(list, plain(splitNames(name)[0]?.last ?? ''))
    }
    return surnames.get(list) as string
  }
  const others = [...project.entries()].filter((entry) => !repeats.has(entry))
  for (const entry of findLookalikes(others, authorOf)) {
    const title = plain(entry.text('title'))
    const first = match(entry, title && `${title} ${authorOf(entry)}`, agree)
    if (first) repeats.set(entry, {first, shared: 'title and author'})
  }
  return repeats
}

function doiOf(entry: LintEntry): string {
  const text = entry.text('doi') || (/doi\.org\/.*/.exec(entry.text('url'))?.[0] ?? '')
  return /10\.\d{4,9}\/\S+/.exec(text.replace(/[\\{}]/g, ''))?.[0].toLowerCase() ?? ''
}

/** Chapters often carry the DOI of their book. */
function areNotParts(a: LintEntry, b: LintEntry): boolean {
  const isPart = (entry: LintEntry) => /^in(?:book|collection|proceedings)$/.test(entry.type)
  return !(isPart(a) || isPart(b)) || plain(a.text('title')) === plain(b.text('title'))
}

/** The entries that their year, pages and author do not tell from all others. Expanding a title costs more. */
function findLookalikes(entries: LintEntry[], authorOf: (entry: LintEntry) => string): LintEntry[] {
  let groups = [entries.filter((entry) => entry.field('author') ?? entry.field('editor'))]
  const splitBy = (keyOf: (entry: LintEntry) => string, mayLack: boolean) => {
    groups = groups.flatMap((group) => {
      const parts = groupBy(group, keyOf)
      // An entry that lacks a detail may be the same work as any other.
      return (mayLack && parts.has('') ? [group] : [...parts.values()]).filter(
        ({length}) => length > 1
      )
    })
  }
  const splitByDetails = () => {
    for (const name of ['year', 'pages']) splitBy((entry) => detail(entry, name), true)
  }
  splitByDetails()
  splitBy(authorOf, false)
  splitByDetails()
  return groups.flat().filter((entry) => !['', 'anonymous'].includes(authorOf(entry)))
}

function groupBy(entries: LintEntry[], keyOf: (entry: LintEntry) => string) {
  const groups = new Map<string, LintEntry[]>()
  for (const entry of entries) {
    const key = keyOf(entry)
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry])
  }
  return groups
}

function agree(a: LintEntry, b: LintEntry): boolean {
  return DISTINGUISHING.every((name) => {
    const [first, second] = [detail(a, name), detail(b, name)]
    return first === '' || second === '' || first === second
  })
}

function detail(entry: LintEntry, name: string): string {
  if (name === 'doi') return doiOf(entry)
  const text = plain(entry.text(name))
  if (name === 'month') return String(parseMonth(text) ?? text)
  return name === 'year' && text === '' ? entry.text('date').slice(0, 4) : text
}

/** Only the letters and digits, without accents, whether those are typed in TeX or in Unicode. */
function plain(text: string): string {
  return (/[\\<;]/.test(text) ? texToText(htmlToTex(text)) : text)
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}+]/gu, '')
}
