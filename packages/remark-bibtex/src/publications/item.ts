// What a publication list adds to an item: its picture, badges, buttons, abstract and BibTeX.
import {plainText} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import {getWords} from 'bst-styles'
import type {Element, ElementContent, Properties} from 'hast'
import {h, text} from '../hast.js'
import {factsOf} from '../list/facts.js'
import {shows} from '../list/links.js'
import {addressIn, linksOf} from './addresses.js'
import {namesOf} from './people.js'
import {PrintedEntry} from './printed-entry.js'
import type {Query} from './query.js'
import {type Request, readTex, readTitle} from './request.js'
import {isSet} from './select.js'
import {standaloneSource} from './source.js'
import {slice} from './text-ranges.js'

/** A lab's page has each title on a line of its own, and a row for all that follows an entry. */
export function isLabPage({buttons, thumbnails, badges}: Query): boolean {
  return Boolean(buttons || thumbnails || badges)
}

/** Takes the `li` that any list would have. */
export function toPublication(request: Request, item: Element, entry: DatabaseEntry): Element {
  const {query} = request
  const panels = [abstractOf(request, entry), sourceOf(request, entry)].flat()
  if (!isLabPage(query)) {
    return {...item, children: [...item.children, ...panels.flatMap((panel) => [text(' '), panel])]}
  }
  const children = item.children.flatMap((node) => {
    if (node.type !== 'element' || String(node.properties.className) !== 'bib-entry') return node
    const remark = readRemark(request, entry, 'additional_info')
    const content = withTitle(request, node.children, entry)
    if (remark.length > 0) content.push(text(' '), ...remark)
    return [...thumbnailOf(request, entry), {...node, children: content}]
  })
  const actions = [...badgesOf(request, entry), ...buttonsOf(request, entry, item), ...panels]
  const row = actions.flatMap((action, index) => (index > 0 ? [' ', action] : action))
  if (row.length > 0) children.push(text(' '), h('div', {className: ['bib-actions']}, row))
  return {...item, children}
}

function withTitle(request: Request, content: ElementContent[], entry: DatabaseEntry) {
  const printed = new PrintedEntry(plainText(content))
  const range = printed.findTitle(plainText(readTitle(request, entry)), namesOf(entry))
  if (!range) return [...content]
  const title = h('span', {className: ['bib-title']}, slice(content, range.start, range.end))
  return [...slice(content, 0, range.start), title, ...slice(content, range.end)]
}

function thumbnailOf(request: Request, entry: DatabaseEntry): ElementContent[] {
  const src = request.query.thumbnails ? addressIn(request, entry, 'preview') : undefined
  if (src === undefined) return []
  // The size keeps the page still as it loads, and Next.js's images need one. The stylesheet has
  // the real size; without it, `object-fit` keeps the picture's shape.
  const size = {width: 120, height: 90, style: 'object-fit:contain'}
  return [
    h('img', {className: ['bib-thumbnail'], src, alt: '', loading: 'lazy', ...size}),
    text(' ')
  ]
}

function badgesOf(request: Request, entry: DatabaseEntry): Element[] {
  if (!request.query.badges) return []
  const read = (field: string) =>
    isSet(entry, field) ? readRemark(request, entry, field) : undefined
  const [venue, name] = [read('abbr'), read('award_name')]
  const award = /^(?:true|yes|)$/i.test(entry.get('award') ?? '') ? undefined : read('award')
  const badge = (kind: string, words: ElementContent[]) =>
    h('span', {className: ['bib-badge', kind]}, words)
  const badges = venue ? [badge('bib-venue', venue)] : []
  if (name && award) {
    // al-folio names an award in one field, and tells of it in the other.
    const summary = h('summary', {className: ['bib-badge']}, name)
    badges.push(h('details', {className: ['bib-award']}, [summary, h('p', {}, award)]))
  } else if (name || isSet(entry, 'award')) {
    badges.push(badge('bib-award', name ?? award ?? [text(request.settings.words.award)]))
  }
  return badges
}

/** In a file for al-folio these have Markdown's links and emphasis, and may start with a stop. */
function readRemark(request: Request, entry: DatabaseEntry, field: string): ElementContent[] {
  const tex = factsOf(entry)
    .get(field)
    .replace(/^[.,;]\s*/, '')
    .replace(/\[([^[\]]+)\]\(([^\s()]+)\)/g, '\\href{$2}{$1}')
    .replace(/(?<=^|\s)\*\*([^*\s][^*]*)\*\*/g, '\\textbf{$1}')
    .replace(/(?<=^|\s)\*([^*\s][^*]*)\*/g, '\\emph{$1}')
  return tex ? readTex(request, entry, tex) : []
}

/** Unless it is asked for by name, an identifier that the entry shows already gets no button. */
function buttonsOf(request: Request, entry: DatabaseEntry, item: Element): Element[] {
  const identifiers = request.query.buttons === true ? ['doi', 'arxiv'] : []
  return linksOf(request, entry)
    .filter(({field, url}) => !(identifiers.includes(field) && shows(item.children, {href: url})))
    .map(({label, url}) => h('a', {className: ['bib-button'], href: url}, [label]))
}

function abstractOf(request: Request, entry: DatabaseEntry): Element[] {
  const tex = request.query.abstract ? factsOf(entry).get('abstract') : ''
  if (!tex) return []
  const content = h('p', {}, readTex(request, entry, tex))
  return [disclosure({className: ['bib-abstract']}, request.settings.words.abstract, content)]
}

function sourceOf({query, settings}: Request, entry: DatabaseEntry): Element[] {
  if (!(query.source ?? (query.buttons && isSet(entry, 'bibtex_show')))) return []
  // A box that scrolls must be reachable by keyboard.
  const content = h('pre', {tabIndex: 0}, [h('code', {}, [standaloneSource(entry, query)])])
  const {copy, copied} = settings.words
  // The script knows the English words.
  const isEnglish = copy === getWords().copy && copied === getWords().copied
  const words = isEnglish ? {} : {dataCopy: copy, dataCopied: copied}
  const properties = {className: ['bib-source'], dataPagefindIgnore: '', ...words}
  return [disclosure(properties, 'BibTeX', content)]
}

function disclosure(properties: Properties, summary: string, content: Element): Element {
  return h('details', properties, [h('summary', {}, [summary]), content])
}
