import {didYouMean, nearestWord, quote} from 'bib-util'
import type {InputContext} from '../inputs/context.js'
import {boolean, type Field, isRecord, readFields, string, strings} from '../settings/fields.js'

/** One list for the pages of a folder, numbered as BibTeX numbers a book. */
export interface SiteOptions {
  /** Where the pages are, relative to `file.cwd`. Default: `file.cwd` itself. */
  folder?: string | undefined
  /**
   * Globs in that folder, in reading order; one that starts with `!` leaves pages out. A function
   * gives the files themselves. Default: every `.md` and `.mdx`, a folder's `index` first.
   */
  pages?: string | readonly string[] | (() => readonly string[]) | undefined
  /** The page that holds the list, in that folder. */
  list: string
  /**
   * The address of a page. `{path}` stands for its path in the folder, escaped, with no extension
   * and no closing `index`. Default: `/{path}`.
   */
  url?: string | ((path: string, page: PageAddress) => string) | undefined
  /**
   * Whether pages with `draft: true` in their front matter count. A function says of each page
   * whether the host leaves it out. Default: `false`.
   */
  drafts?: boolean | ((matter: Record<string, unknown>, file: string) => boolean) | undefined
  /** End every page on the part of the list that it cites. Default: only where it has a marker. */
  pageLists?: boolean | undefined
}

/** What a function for `site.url` is told of a page, besides its `{path}`. */
export interface PageAddress {
  /** Its file, relative to the folder. */
  file: string
  /** Its front matter. */
  matter: Record<string, unknown>
  /** The file of the page that the link stands on, for a relative address. */
  from: string
}

function orFunction(field: Field<unknown>): Field<unknown> {
  return {
    expects: `${field.expects}, or a function`,
    read: (value) => (typeof value === 'function' ? value : field.read(value))
  }
}

const fields = {
  folder: string,
  pages: orFunction(strings),
  list: string,
  url: orFunction({
    expects: 'text with `{path}` in it',
    read: (value) => (typeof value === 'string' && value.includes('{path}') ? value : undefined)
  }),
  drafts: orFunction(boolean),
  pageLists: boolean
} satisfies Record<keyof SiteOptions, Field<unknown>>

/** The site that the options give to a page, if any. */
export function siteOptionsOf({file, options, report}: InputContext): SiteOptions | undefined {
  const site: unknown = typeof options.site === 'function' ? options.site(file) : options.site
  if (!site) return undefined
  const fail = (reason: string): never =>
    report.fail('invalid-option', `In the option \`site\`, ${reason}`)
  if (!isRecord(site) || site.list === undefined) {
    return fail('`list` must name the page that holds the list, as in `{list: "references.md"}`')
  }
  const names = Object.keys(fields)
  const unknown = Object.keys(site).find((name) => !names.includes(name))
  if (unknown !== undefined) {
    fail(`there is no ${quote(unknown)}${didYouMean(nearestWord(unknown, names))}`)
  }
  return readFields(fields, site, (_, reason) => fail(reason)) as SiteOptions
}
