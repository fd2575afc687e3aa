/** The short word for a part of a work: for one, and for several. */
export type LocatorWords = readonly [string, string]

/** The words that wording writes itself, as text and without spaces around them. */
export interface CitationWords {
  and: string
  etAl: string
  /** Whether a comma comes before the "and" of three names. */
  serialComma: boolean
  pageLocator: LocatorWords
  chapterLocator: LocatorWords
  sectionLocator: LocatorWords
  figureLocator: LocatorWords
  volumeLocator: LocatorWords
  paragraphLocator: LocatorWords
}

export const englishWords: CitationWords = {
  and: 'and',
  etAl: 'et\u00a0al.',
  serialComma: true,
  pageLocator: ['p.', 'pp.'],
  chapterLocator: ['chap.', 'chaps.'],
  sectionLocator: ['sec.', 'secs.'],
  figureLocator: ['fig.', 'figs.'],
  volumeLocator: ['vol.', 'vols.'],
  paragraphLocator: ['para.', 'paras.']
}
