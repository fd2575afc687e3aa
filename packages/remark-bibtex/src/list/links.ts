// The DOI, arXiv and URL links of an entry.
import {type Item, type Link, plainText, toLink} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import type {Element, ElementContent} from 'hast'
import {eachElement, h} from '../hast.js'
import {factsOf} from './facts.js'

const PREFIXES = {doi: 'doi:', arxiv: 'arXiv:', url: '', path: ''}

/** Those that the style has not printed. */
export function missingLinks(item: Item, entry: DatabaseEntry): Element[] {
  const {get} = factsOf(entry)
  const links = [toLink(get('doi'), {field: 'doi'}), arxivLink(entry), toLink(get('url'))]
  const anchors: Element[] = []
  for (const link of links) {
    // A URL may be the DOI or the arXiv page over again.
    if (!link || link.kind === 'path' || shows([...item.content, ...anchors], link)) continue
    const words = PREFIXES[link.kind] + link.text
    anchors.push(h('a', {className: ['bib-link'], href: link.href}, [words]))
  }
  const children = anchors.flatMap((anchor, index) => (index > 0 ? [' ', anchor] : [anchor]))
  return anchors.length > 0 ? [h('span', {className: ['bib-links']}, children)] : []
}

/** From `eprint`, unless that belongs to another archive. */
export function arxivLink(entry: DatabaseEntry): Link | undefined {
  const {get} = factsOf(entry)
  const archive = get('archiveprefix') || get('eprinttype')
  const link = toLink(get('eprint'), {field: 'eprint', archive})
  return link?.kind === 'arxiv' ? link : undefined
}

/** Whether some nodes have a link already, as text or as an address, in whatever form. */
export function shows(nodes: readonly ElementContent[], {href}: Pick<Link, 'href'>): boolean {
  let shown = plainText(nodes)
  eachElement(nodes, ({properties}) => {
    if (properties.href) shown += ` ${properties.href}`
  })
  const mark = href
    .replace(/^\w+:\/\/(?:www\.)?|\/$/g, '')
    .replace(/^(?:dx\.)?doi\.org\/|^arxiv\.org\/(?:abs|pdf)\/(.+?)(?:v\d+)?(?:\.pdf)?$/i, '$1')
  return fold(shown).includes(fold(mark))
}

/** Case, percent escapes, and the invisible places for line breaks make no other link. */
function fold(text: string): string {
  return text
    .replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\p{Cf}/gu, '')
    .toLowerCase()
}
