import {type Item, plainText} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import type {Element} from 'hast'
import {eachElement, h} from '../hast.js'
import {factsOf} from './facts.js'

interface Link {
  href: string
  words: string
  /** What shows that an entry has this link already, in whatever form. */
  mark: string
}

const ARXIV_ID = /^(?:arxiv:)?(\d{4}\.\d{4,5}|[a-z-]+(?:\.[a-z]{2})?\/\d{7})(v\d+)?$/i

/** The DOI, arXiv and URL links of an entry, less those that the style has printed. */
export function missingLinks(item: Item, entry: DatabaseEntry): Element[] {
  const {get} = factsOf(entry)
  let shown = plainText(item.content)
  eachElement(item.content, ({properties}) => {
    if (properties.href) shown += ` ${properties.href}`
  })
  shown = fold(shown)
  const anchors: Element[] = []
  const archive = get('archiveprefix') || get('eprinttype')
  const links = [doiLink(get('doi')), arxivLink(get('eprint'), archive), urlLink(get('url'))]
  const marks: string[] = []
  for (const link of links) {
    if (!link) continue
    const mark = fold(link.mark)
    // A URL may be the DOI or the arXiv page over again.
    const isRepeat =
      /^(?:dx\.)?(?:doi|arxiv)\.org\//.test(mark) && marks.some((other) => mark.includes(other))
    marks.push(mark)
    if (isRepeat || shown.includes(mark)) continue
    anchors.push(h('a', {className: ['bib-link'], href: link.href}, [link.words]))
  }
  const children = anchors.flatMap((anchor, index) => (index > 0 ? [' ', anchor] : [anchor]))
  return anchors.length > 0 ? [h('span', {className: ['bib-links']}, children)] : []
}

/** Case, percent escapes, and the invisible places for line breaks make no other link. */
function fold(text: string): string {
  return text
    .replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\p{Cf}/gu, '')
    .toLowerCase()
}

/** People protect `_` and its kin from LaTeX even in fields that are not TeX. */
function unescapeTex(value: string): string {
  return value
    .replace(/^\\url\b/, '')
    .replace(/\\(?=[_%&#$~])|[{}]/g, '')
    .trim()
}

function doiLink(field: string): Link | undefined {
  const doi = /10\.\d+(?:\.\d+)*\/\S+/.exec(unescapeTex(field).replace(/%2f/gi, '/'))?.[0]
  if (doi === undefined) return undefined
  const path = doi.replace(/[#?<>"]|%(?![\da-f]{2})/gi, encodeURIComponent)
  return {href: `https://doi.org/${path}`, words: `doi:${doi}`, mark: doi}
}

function arxivLink(eprint: string, archive: string): Link | undefined {
  const [, id, version = ''] = ARXIV_ID.exec(unescapeTex(eprint)) ?? []
  if (id === undefined || (archive && !/arxiv/i.test(archive))) return undefined
  return {href: `https://arxiv.org/abs/${id}${version}`, words: `arXiv:${id}${version}`, mark: id}
}

function urlLink(field: string): Link | undefined {
  const [href, rest] =
    /^(?:https?|ftp):\/\/(?:www\.)?([^\s;]\S*?)\/?(?=;?\s|$)/i.exec(unescapeTex(field)) ?? []
  return href && rest ? {href, words: href, mark: rest} : undefined
}
