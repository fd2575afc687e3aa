import type {Element} from 'hast'
import type {Row} from '../list/list.js'
import type {Settings} from '../settings/settings.js'

export interface Heading {
  depth: number
  text: string
}

/** A page that cites an entry. */
export interface Citer {
  title: string
  href: string
}

/** How a list is laid out, beyond what the settings say. */
export interface Layout {
  /** Beside `bibliography`. */
  classNames?: string[]
  heading?: Heading | undefined
  /** Goes after the heading. */
  lead?: Element[] | undefined
  /** Default: all the entries in order, under any headings that the style prints. */
  groups?: Array<{heading: Heading | undefined; keys: string[]}>
  /** Gives the pages to link back to, in the place of this page's citations. */
  citers?: ((key: string) => Citer[]) | undefined
  /** Gives what takes the place of a finished `li`. */
  entry?: (item: Element, row: Row) => Element
}

/** The heading that the settings ask for above a list of references. */
export function headingOf(settings: Settings): Heading | undefined {
  const {bibliographyHeading: text, bibliographyHeadingDepth, sectionBibliographies} = settings
  const depth = bibliographyHeadingDepth ?? (sectionBibliographies || 1) + 1
  return text ? {depth, text} : undefined
}
