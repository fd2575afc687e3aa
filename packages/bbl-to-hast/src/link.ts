import {arxivLink, doiLink, type Link, urlLink} from './link/classify.js'
import {splitAddresses} from './link/split.js'
import {unescapeAddress} from './link/unescape.js'

export type {Link}

/** What kind of value a link is made from. */
export interface LinkOptions {
  /** The field that the value is from. Any field that holds an address is a `url`, the default. */
  field?: 'url' | 'doi' | 'eprint' | undefined
  /** For an `eprint`: the entry's `archiveprefix` or `eprinttype`. Default: arXiv. */
  archive?: string | undefined
}

/**
 * Where a field leads, given its value as the `.bib` has it. TeX, HTML entities and wrapped lines
 * are taken out, and a host with no scheme gets one. Of several addresses the first counts. What is
 * no address gives nothing, and so does any scheme but http, https, ftp and mailto.
 *
 * @example
 * toLink('\\url{example.org/a\\_b}')?.href // 'https://example.org/a_b'
 * toLink('doi:10.5555/12', {field: 'doi'})?.href // 'https://doi.org/10.5555/12'
 */
export function toLink(value: string, {field, archive}: LinkOptions = {}): Link | undefined {
  if (value === '') return undefined
  const [first, , second = ''] = splitAddresses(unescapeAddress(value))
  const address = first || second
  const link = urlLink(address)
  if (field !== 'doi' && field !== 'eprint') return link
  // An identifier can look like a path, and a publisher's address can end in a DOI.
  const whole = link?.kind === 'path' ? undefined : link
  if (field === 'doi') return doiLink(address.replace(/^.*?\/(?=10\.\d{4,9}\/)/, '')) ?? whole
  return (!archive || /arxiv/i.test(archive) ? arxivLink(address) : undefined) ?? whole
}
