// Which files are pages, and finding them.
import {findFiles} from '../io/find-files.js'

const LATEX_EXTENSIONS = ['.tex', '.ltx', '.aux']

const PAGE_EXTENSIONS = ['.md', '.mdx', '.markdown', '.qmd', '.rmd', ...LATEX_EXTENSIONS]

function isPage(path: string): boolean {
  return PAGE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension))
}

export function isLatex(path: string): boolean {
  return LATEX_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension))
}

/** Globs of pages, and the folder that they are relative to. */
export interface PageNames {
  names: readonly string[]
  base: string
}

export async function findPages(pages: PageNames | undefined): Promise<string[] | undefined> {
  return pages && findFiles(pages.names, PAGE_EXTENSIONS, pages.base)
}

/** A shell turns `--pages *.md` into one value and many more arguments, which this takes back. */
export function splitPageArguments(
  positionals: string[],
  pages: string[] | undefined
): {names: string[]; pages: PageNames | undefined} {
  if (!pages) return {names: positionals, pages: undefined}
  return {
    names: positionals.filter((name) => !isPage(name)),
    pages: {names: [...pages, ...positionals.filter(isPage)], base: '.'}
  }
}
