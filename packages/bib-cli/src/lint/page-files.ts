const LATEX_EXTENSIONS = ['.tex', '.ltx', '.aux']

export const PAGE_EXTENSIONS = ['.md', '.mdx', '.markdown', '.qmd', '.rmd', ...LATEX_EXTENSIONS]

export function isPage(path: string): boolean {
  return PAGE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension))
}

export function isLatex(path: string): boolean {
  return LATEX_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension))
}
