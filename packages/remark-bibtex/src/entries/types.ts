import type {Options} from '../options.js'
import type {EntryLink} from '../publications/addresses.js'

type OneOrMore<Value> = Value | readonly Value[]

/** By field: a value that it has, several of which any will do, or whether it is set at all. */
type Conditions = Readonly<Record<string, OneOrMore<string | number | boolean>>>

/** The plugin's options, with the filters and settings of a publication list. */
export interface EntriesOptions extends Omit<Options, 'site'> {
  /** Only entries of these types. */
  type?: OneOrMore<string> | undefined
  /** Only these years: `2019`, `'2019-2021'`, `'2019-'` or `'-2021'`. */
  year?: OneOrMore<string | number> | undefined
  /** Only entries by these people: `'Okafor'`, `'N. Okafor'` or `'Okafor, Ngozi'`. */
  author?: OneOrMore<string> | undefined
  /** Only entries with one of these in `keywords`. */
  keyword?: OneOrMore<string> | undefined
  /** Only these keys, in the order to cite them. */
  keys?: OneOrMore<string> | undefined
  /** Only entries that meet every one of these: `{selected: true, project: ['tides', 'kelp']}`. */
  where?: Conditions | undefined
  /** No entries that meet any of these. */
  exclude?: Conditions | undefined
  /** Default: `'style'`, the order in which the style lists them. */
  order?: 'style' | 'newest' | 'oldest' | 'author' | 'title' | 'file' | undefined
  /** The first so many, after ordering. */
  limit?: number | undefined
  /** Number down to 1, in `label`. */
  reverse?: boolean | undefined
  /** People whose names are bold in `html`, and are never cut. */
  highlight?: OneOrMore<string> | undefined
  /** People whose names are links in `html`, with their addresses. */
  authorLinks?: Readonly<Record<string, string>> | undefined
  /** Cuts a longer list of names in `html` and `text`. */
  maxAuthors?: number | undefined
  /** Add DOI, arXiv and URL links to `html` where the style prints none. */
  links?: boolean | undefined
  /** The fields that give an entry's `links`, or a map from field to label. Default: the usual ones. */
  buttons?: boolean | OneOrMore<string> | Readonly<Record<string, string | boolean>> | undefined
  /** What relative addresses are relative to; or that by field, with `other` for the rest. */
  assets?: string | Readonly<Record<string, string>> | undefined
  /** `'all'` keeps private fields, such as `file` and `annote`, in `bibtex` and `fields`. */
  source?: boolean | 'all' | undefined
  /** More fields to leave out of `bibtex` and `fields`. */
  hideFields?: OneOrMore<string> | undefined
}

/** A person, or an organisation, which has only a `family`. */
export interface Person {
  /** "Anneke"; empty when there is none. */
  given: string
  /** With its particle: "van der Vries". */
  family: string
  /** The start of `family` that is not sorted by: "van der". */
  particle?: string
  /** "Jr." */
  suffix?: string
  /** The whole name, in the order of speech. */
  name: string
}

/** An entry as plain JSON. Its text is Unicode, not TeX, and what it lacks is left out. */
export interface Entry {
  key: string
  /** As the file has it, in lower case. */
  type: string
  /** The classic type that `type` stands for, such as `phdthesis` for a doctoral `@thesis`. */
  classicType: string
  /** Empty when there is none. A formula reads as text, such as `O(n^2)`. */
  title: string
  /** The title with its fonts and MathML. */
  titleHtml: string
  authors: Person[]
  /** Whether the list of authors ends in `and others`. */
  moreAuthors: boolean
  editors: Person[]
  year?: number
  /** From 1 to 12. */
  month?: number
  day?: number
  /** As much of the date as is known: `2021`, `2021-06` or `2021-06-14`. */
  date?: string
  /** The journal, the book or proceedings that it is in, or the school or institution. */
  venue?: string
  publisher?: string
  volume?: string
  /** The number of a journal's issue, or of a report. */
  issue?: string
  pages?: string
  abstract?: string
  abstractHtml?: string
  keywords: string[]
  /** Bare: `10.5555/sn.1`. */
  doi?: string
  /** Bare: `2301.01234`. */
  arxiv?: string
  /** The `url` field, if that is safe to link. */
  url?: string
  /** Its PDF, code, slides and the like. */
  links: EntryLink[]
  /** The address of the picture in `preview`. */
  thumbnail?: string
  /** What the style calls it, with no brackets: `3`, `Oka21` or `Okafor(2021)`. */
  label: string
  /** What the style prints for it, as inline HTML. */
  html: string
  /** The same as plain text. */
  text: string
  /** Its BibTeX, which stands alone and has no private fields. */
  bibtex: string
  /** Every field but the private ones, by lower-case name, with macros and crossrefs resolved. */
  fields: Record<string, string>
}
