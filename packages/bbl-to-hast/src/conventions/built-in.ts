// The built-in styles that follow a manual. They are known by their heads and not by their names,
// since other people's files are called `ieee.bst` and `nature.bst` too.
import type {ConventionRow} from './convention.js'

function head(name: string): RegExp {
  return new RegExp(`^% ${name}: .*\\r?\\n% A built-in style of unified-bibtex`)
}

export const builtIn: readonly ConventionRow[] = [
  {
    name: 'APA 7',
    says: head('apa7'),
    locatorWords: {chapterLocator: ['Chapter', 'Chapters']},
    citations: 'author-year',
    sort: true,
    commaInsideQuotes: true,
    collapse: 'author',
    pageWord: 'always'
  },
  {
    name: 'Chicago 17',
    says: head('chicago17'),
    citations: 'author-year',
    punctuation: {authorYearSeparator: ' '},
    collapse: 'author',
    undatedSeparator: ', ',
    commaInsideQuotes: true,
    pageWord: 'never',
    shortPageRanges: 'chicago'
  },
  {
    name: 'MLA 9',
    says: head('mla9'),
    citations: 'author-year',
    punctuation: {noteSeparator: ' '},
    collapse: 'nothing',
    omitYear: true,
    pageWord: 'never',
    shortPageRanges: 'two-digits'
  },
  {
    name: 'Cite Them Right',
    says: head('harvard'),
    sort: 'year',
    citations: 'author-year',
    collapse: 'author',
    pageWord: 'always'
  },
  {
    name: 'IEEE',
    says: head('ieee'),
    citations: 'numeric',
    bracketEach: true,
    pageWord: 'always',
    locatorWords: {
      chapterLocator: ['Ch.', 'Chs.'],
      sectionLocator: ['Sec.', 'Secs.'],
      figureLocator: ['Fig.', 'Figs.']
    }
  },
  {
    name: 'NLM',
    says: head('nlm'),
    pageWord: 'always',
    citations: 'numeric',
    punctuation: {open: '(', close: ')', separator: ',', yearSeparator: ','},
    listLabel: '#.'
  },
  {
    name: 'Nature',
    says: head('nature'),
    pageWord: 'always',
    citations: 'superscript',
    notes: 'parenthesized',
    listLabel: '#.'
  }
]
