import {type Item, plainText, texToText, toLink} from 'bbl-to-hast'
import {adaptEntry, type DatabaseEntry, type StyleVocabulary, splitNames} from 'bib-parse'
import type {ElementContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {text} from '../hast.js'
import {factsOf} from '../list/facts.js'
import {texOptions} from '../list/format.js'
import {missingLinks} from '../list/links.js'
import type {List} from '../list/list.js'
import {addressIn, holdsAddress, linkIn, linksOf} from '../publications/addresses.js'
import {dateOf} from '../publications/date.js'
import {isPrivate} from '../publications/hidden-fields.js'
import {isOthers, MARKS, toName} from '../publications/people.js'
import {type Request, readTex, readTitle} from '../publications/request.js'
import {keywordsOf, toItems, typesOf} from '../publications/select.js'
import {standaloneSource} from '../publications/source.js'
import type {Entry, Person} from './types.js'

export function toEntries(request: Request, list: List): Entry[] {
  const rows = [...list.rows.values()].flatMap(({item, entry}) => (entry ? {item, entry} : []))
  // A style that knows every field gets each one cleaned of HTML, and none under another name.
  const fields = new Set(rows.flatMap(({entry}) => [...entry.fields.keys()]))
  const vocabulary = {fields, types: new Set(rows.map(({entry}) => entry.type)), macros: new Map()}
  return rows.map(({item, entry}) =>
    withoutAbsent({
      ...describe(request, entry),
      ...asPrinted(list, item, entry),
      bibtex: standaloneSource(entry, request.query),
      fields: fieldsOf(request, entry, vocabulary)
    })
  )
}

/** What is the same under every style. */
function describe(request: Request, entry: DatabaseEntry) {
  const {get} = factsOf(entry)
  const plain = (tex: string) => toText(request, tex) || undefined
  const {year, month, day} = dateOf(entry)
  const date = [year, month, day].flatMap((part) => part?.toString().padStart(2, '0') ?? [])
  const abstract = get('abstract')
  return {
    key: entry.key,
    type: entry.type,
    classicType: typesOf(entry)[1],
    title: toText(request, get('title')),
    titleHtml: toHtml(readTitle(request, entry)),
    authors: peopleIn(get('author')),
    moreAuthors: splitNames(get('author')).some(isOthers),
    editors: peopleIn(get('editor')),
    year,
    month,
    day,
    date: date.join('-') || undefined,
    venue: plain(get('journal') || get('booktitle') || get('school') || get('institution')),
    publisher: plain(get('publisher')),
    volume: plain(get('volume')),
    issue: plain(get('number')),
    pages: plain(get('pages')),
    abstract: plain(abstract),
    abstractHtml: abstract ? toHtml(readTex(request, entry, abstract)) : undefined,
    keywords: toItems(keywordsOf(entry)),
    doi: identifier(entry, 'doi'),
    arxiv: identifier(entry, 'arxiv'),
    url: toLink(get('url'))?.href,
    links: linksOf(request, entry),
    thumbnail: addressIn(request, entry, 'preview')
  }
}

function asPrinted(list: List, item: Item, entry: DatabaseEntry) {
  // The entry that one of these cites may not be on the same page.
  const content = list.worded(item.content, (_, words) => words)
  const links = list.settings.bibliographyLinks ? missingLinks(item, entry) : []
  const nodes: ElementContent[] = [...content, ...links.flatMap((node) => [text(' '), node])]
  return {label: labelOf(list, item), html: toHtml(nodes), text: plainText(content)}
}

function labelOf({bibliography}: List, item: Item): string {
  const isNumbered = ['numeric', 'superscript'].includes(bibliography.citations)
  return isNumbered ? String(item.number) : plainText(item.label)
}

function peopleIn(field: string): Person[] {
  return splitNames(field)
    .filter((person) => !isOthers(person))
    .map(toName)
    .map(({given, family, particle, suffix, full}) => ({
      given: withoutMarks(given),
      family: withoutMarks(family),
      ...(particle && {particle}),
      ...(suffix && {suffix}),
      name: withoutMarks(full)
    }))
}

/** In plain text, a raised mark has `^` before it. */
function withoutMarks(name: string): string {
  return name.replace(new RegExp(`\\^?\\(?${MARKS.source}+\\)?`, 'g'), '').trim()
}

function identifier(entry: DatabaseEntry, field: 'doi' | 'arxiv'): string | undefined {
  const link = linkIn(entry, field)
  return link?.kind === field ? link.text : undefined
}

function fieldsOf(request: Request, entry: DatabaseEntry, vocabulary: StyleVocabulary) {
  const {source, hideFields = []} = request.query
  const cleaned = adaptEntry(entry, vocabulary).fields
  const shown = Array.from(entry.fields)
    .filter(([name]) => !hideFields.includes(name))
    .filter(([name, value]) => source === 'all' || !isPrivate(name, value))
    .map(([name, value]) => {
      // TeX would read the `~`, `%` and `--` of an address as its own.
      const isAddress = holdsAddress(name) || /^\w+:\/\/\S+$/.test(value)
      if (!isAddress) return [name, toText(request, cleaned.get(name) ?? value)]
      return [name, (!value.includes(' ') && toLink(value)?.text) || value]
    })
  return Object.fromEntries(shown) as Record<string, string>
}

function toText({settings, database}: Request, tex: string): string {
  return texToText(tex, texOptions(settings, database)).replace(/\s+/g, ' ').trim()
}

function withoutAbsent<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as Value
}
