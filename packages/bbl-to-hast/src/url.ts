const doiPattern = /^(?:doi: ?|(?:https?:\/\/)?(?:dx\.)?doi\.org\/)?(10\.\d{4,9}(?:\.\d+)*\/.+)$/i
const arxivPattern = /^(?:arxiv:)?(\d{4}\.\d{4,5}|[a-z-]+(?:\.[a-z]{2})?\/\d{7})(v\d+)?$/i
const allowedScheme = /^(?:https?|ftp|mailto):/i

/** `url` as a link's target; nothing unless it is http, https, ftp, mailto or relative. */
export function safeUrl(url: string): string | undefined {
  // Browsers drop some of these before they look for a scheme.
  const clean = url.replace(/[\s\p{Cc}]/gu, '')
  if (clean === '' || (/^[^/?#]*:/.test(clean) && !allowedScheme.test(clean))) return undefined
  // Many styles put their resolver before a `doi` field that is already an address.
  return /^www\./i.test(clean)
    ? `https://${clean}`
    : clean.replace(/^https?:\/\/(?:dx\.)?doi\.org\/(?=https?:\/\/(?:dx\.)?doi\.org\/)/i, '')
}

export function doiUrl(text: string): string | undefined {
  const doi = doiPattern.exec(text)?.[1]
  if (doi === undefined) return undefined
  return `https://doi.org/${doi.replace(/[#?<>"]|%(?![\da-f]{2})/gi, encodeURIComponent)}`
}

function arxivUrl(text: string): string | undefined {
  const match = arxivPattern.exec(text)
  return match ? `https://arxiv.org/abs/${match[1]}${match[2] ?? ''}` : undefined
}

/** Where `text` leads, if it is a whole address, a DOI or an arXiv identifier. */
export function identifierUrl(text: string): string | undefined {
  if (allowedScheme.test(text) || /^www\./i.test(text)) return safeUrl(text)
  const url = doiUrl(text) ?? arxivUrl(text)
  return url && safeUrl(url)
}
