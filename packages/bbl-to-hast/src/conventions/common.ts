// What many classes have in common, to be spread into their rows.
import type {Convention} from './convention.js'

type Part = Omit<Convention, 'name'>

/** LaTeX's own `\cite`, and natbib's option `numbers`: [3, 1, 2]. */
export const asTyped: Part = {citations: 'numeric', sort: false, compress: false}

/** natbib's `numbers,sort&compress`, and the package cite: [1–3, 5]. */
export const ranges: Part = {citations: 'numeric'}

/** (Li, 2019a,b; Wu, 2020) */
export const natbib: Part = {citations: 'author-year'}

/** (Li 2019a,b; Wu 2020) */
export const noComma: Part = {citations: 'author-year', punctuation: {authorYearSeparator: ' '}}

/** (Li, 2019a; Li, 2019b), as the packages that are older than natbib print it. */
export const apalike: Part = {citations: 'author-year', collapse: 'nothing', citeInBrackets: true}

/** (Li & Ito 2019a, Li & Ito 2019b) */
export const harvard: Part = {
  citations: 'author-year',
  punctuation: {authorYearSeparator: ' ', separator: ', '},
  collapse: 'nothing',
  citeInBrackets: true,
  macros: String.raw`\def\harvardand{\&}`
}

/** A raised [1-3] with raised pages, as GB/T 7714 has it. */
export const raisedInBrackets: Part = {
  citations: 'superscript',
  punctuation: {open: '[', close: ']'}
}

export const gbt7714: Part = {
  ...raisedInBrackets,
  sort: false,
  shortestRange: 2,
  rangeDash: '-',
  notes: 'raised'
}

/** ABNT puts an address in angle brackets. */
export const abntUrls: string = String.raw`\def\UrlLeft{<}\def\UrlRight{>}`
