// Which built-in style someone means by a name that is not found.
import {nearestWord} from 'bib-util'

/** For each style that follows a manual, the names that BibTeX's and CSL's users know it by. */
const FAMILIAR_NAMES: Readonly<Record<string, readonly string[]>> = {
  apa7: ['apa', 'apacite', 'apacitex', 'american-psychological-association'],
  chicago17: ['chicago', 'chicagoa', 'cmos', 'turabian'],
  mla9: ['mla', 'modern-language-association'],
  harvard: ['harvard', 'cite-them-right', 'agsm'],
  ieee: ['ieee', 'ieeetran', 'ieeetrann', 'ieeetrans'],
  nlm: ['nlm', 'vancouver', 'icmje', 'national-library-of-medicine'],
  nature: ['nature', 'naturemag']
}

/**
 * The styles that follow a manual. A TeX installation may have other styles of these names, and
 * those come first. A browser has them only from `unified-bibtex/bst-styles/manuals`.
 */
export const manualStyleNames: readonly string[] = Object.freeze(Object.keys(FAMILIAR_NAMES))

/** The style that `text` most likely stands for: one of `manualStyleNames` or of `others`. */
export function nearestStyle(text: string, others: readonly string[]): string | undefined {
  const name = baseName(text)
  const meanings = new Map([
    ...[...manualStyleNames, ...others].map((style) => [style, style] as const),
    ...Object.entries(FAMILIAR_NAMES).flatMap(([style, names]) =>
      names.map((familiar) => [familiar, style] as const)
    )
  ])
  // As in `apa-6th-edition`, `harvard1` and `elsevier-vancouver`.
  const words = `-${name.replace(/[^a-z]+/g, '-')}-`
  const contained = [...meanings.keys()].find(
    (known) => !others.includes(known) && words.includes(`-${known}-`)
  )
  const slips = name.length < 6 ? 1 : 2
  const known = meanings.has(name) ? name : (contained ?? nearestWord(name, meanings.keys(), slips))
  return known && meanings.get(known)
}

/** "apa" from `APA.bst`, `styles/apa.csl` or `https://www.zotero.org/styles/apa?source=1`. */
function baseName(text: string): string {
  const [path = ''] = text.toLowerCase().split(/[?#]/, 1)
  const file = path.split(/[/\\]/).findLast(Boolean) ?? ''
  return file.trim().replace(/\.(?:bst|csl|xml)$/, '')
}
