// The results of the release that have been corrected since. `hide` takes out of a page, old or
// new, what the correction changes; `applies` limits it to some of the pages.

export const corrections = [
  {
    name: 'Links back, and BibTeX source, are kept out of search indexes',
    hide: (html) => html.replaceAll(' data-pagefind-ignore=""', '')
  }
]
