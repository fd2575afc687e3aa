// The results of the release that have been corrected since. `hide` takes out of a page, old or
// new, what the correction changes; `applies` limits it to some of the pages.

export const corrections = [
  {
    name: 'Links back, and BibTeX source, are kept out of search indexes',
    hide: (html) => html.replaceAll(' data-pagefind-ignore=""', '')
  },
  {
    name: 'A citation in a heading is no link, so that a host can wrap the heading in one',
    applies: ({name}) => /^#+ .*@|@.*\n===/.test(name),
    hide: (html) =>
      html
        .replace(/<a id="cite-[^>]*( title="[^"]*")>(.*?)<\/a>/g, '<span$1>$2</span>')
        .replace(/ <a class="bib-backref".*?<\/a>/g, '')
  },
  {
    name: 'A Chinese, Japanese or Korean name is kept whole, with its family name first',
    hide: (html) => html.replace('M小24', 'M李24').replace(/李\.?\s小龙|小龙, 李\./, '李 小龙')
  }
]
