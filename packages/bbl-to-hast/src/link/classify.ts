// What an address, once it is free of TeX, leads to.

/** Where a field leads. */
export interface Link {
  /** A `path` is relative to the page, and a `url` is not. */
  kind: 'url' | 'path' | 'doi' | 'arxiv'
  /** Is http, https, ftp, mailto or relative, and so safe in an `href`. */
  href: string
  /** What to show: the address with no TeX in it, the bare DOI, or the bare arXiv identifier. */
  text: string
}

const resolver = /^(?:(?:https?:\/\/)?(?:dx\.|www\.)?doi\.(?:acm\.|ieeecomputersociety\.)?org\/)+/i
const doi = /^(?:doi:?)?(10\.\d+(?:\.\d+)*\/.+|10\/[a-z\d]+)$/i
const arxiv =
  /^(?:arxiv:|https?:\/\/arxiv\.org\/abs\/)?((?:\d{4}\.\d{4,5}|[a-z-]+(?:\.[a-z]{2})?\/\d{7})(?:v\d+)?)(?:\[.*\])?$/i
const absolute = /^(?:(?:https?|ftp):)?\/\/[^\s!-/:-@\\-`{-~]|^mailto:./i
const mistypedScheme = /^(https?|ftp)(?::\/?|\/\/|:\/{3})(?=\w)/i
const email = /^[\w.+-]+@[\w-]+(?:\.[\w-]+)+$/
const host = /^(?:[\w\u00c0-\uffff-]+\.)+([a-z\u00c0-\uffff]{2,})(?::\d+)?(?=[/?#]|$)/i
/** Beside the countries' two letters. With no path after it, any other ending is a file's. */
const topLevelDomain =
  /^(?:[a-z]{2}|com|org|net|edu|gov|mil|int|info|biz|name|dev|app|xyz|page|site|online|blog|wiki|tech|science|museum|google|cern|cat|eus|рф)$/i
const twoLetterExtension = /^(?:ps|md|py|gz|xz|js|ts|sh|rs|rb|nb|jl)$/i
const path = /^(?:\.{0,2}\/|[#?])[^/\\]|^[^/\\].*(?:\.[a-z][a-z\d]{0,5}(?:[#?].*)?$|\/)/i
/** What people write for want of an address. */
const placeholder = /^(?:[a-z]|-+)[./](?:[a-z]|-+)\.?$/i

function withoutSpaces(text: string): string {
  return text.replace(/\s/g, '')
}

/** Whether `address` starts with a scheme, as `javascript:` is, that never becomes a link. */
export function hasForeignScheme(address: string): boolean {
  return /^(?!(?:https?|ftp|mailto|doi|arxiv):)[^/?#]*:/i.test(withoutSpaces(address))
}

export function doiLink(address: string): Link | undefined {
  const bare = withoutSpaces(address).replace(resolver, '').replace(/%2f/i, '/')
  const text = doi.exec(bare)?.[1]
  if (text === undefined) return undefined
  const href = `https://doi.org/${text.replace(/[#?<>"]|%(?![\da-f]{2})/gi, encodeURIComponent)}`
  return {kind: 'doi', href, text}
}

export function arxivLink(address: string): Link | undefined {
  const text = arxiv.exec(withoutSpaces(address))?.[1]
  return text ? {kind: 'arxiv', href: `https://arxiv.org/abs/${text}`, text} : undefined
}

export function urlLink(address: string): Link | undefined {
  const text = withoutSpaces(address)
  if (resolver.test(text)) return resolvedLink(text)
  if (absolute.test(text)) return {kind: 'url', href: text, text}
  if (mistypedScheme.test(text))
    return {kind: 'url', href: text.replace(mistypedScheme, '$1://'), text}
  if (/^(?:doi:|10\.\d{4})/i.test(text)) return doiLink(text)
  if (/^arxiv:/i.test(text)) return arxivLink(text)
  if (email.test(text)) return {kind: 'url', href: `mailto:${text}`, text}
  if (startsWithHost(text)) return {kind: 'url', href: `https://${text}`, text}
  if (/^[^/?#]*:/.test(text) || !path.test(address) || placeholder.test(text)) return undefined
  // A path is too short to have been wrapped, so its spaces are its own.
  return {kind: 'path', href: address.replace(/\s/g, '%20'), text: address}
}

/** For text that is a link only if it is surely one: a whole address, a DOI or an arXiv identifier. */
export function identifierLink(address: string): Link | undefined {
  const link = urlLink(address)
  return link && link.kind !== 'path' ? link : (doiLink(address) ?? arxivLink(address))
}

/** Many styles put their resolver before a `doi` field, whatever that holds. */
function resolvedLink(text: string): Link | undefined {
  const rest = text.replace(resolver, '')
  if (absolute.test(rest)) return {kind: 'url', href: rest, text}
  if (rest !== '' && !/^(?:doi:?)?10[./]|^[a-z\d]{4,}$/i.test(rest)) return undefined
  const last = /(?:https?:\/\/)?[^/]+\/$/i.exec(text.slice(0, text.length - rest.length))?.[0] ?? ''
  const target = rest.replace(/^doi:?/i, '').replace(/[<>"]|#$/g, encodeURIComponent)
  return {kind: 'url', href: `${last.includes('://') ? '' : 'https://'}${last}${target}`, text}
}

function startsWithHost(text: string): boolean {
  const [name, domain] = host.exec(text) ?? []
  if (!name || !domain) return /^\d{1,3}(?:\.\d{1,3}){3}(?:[:/]|$)/.test(text)
  if (/^www\d?\./i.test(name) || /^[^?#]*[:/]/.test(text)) return true
  return topLevelDomain.test(domain) && !twoLetterExtension.test(domain)
}
