const YEAR = 'year/date'
const BOOK = `author/editor title publisher ${YEAR}`
const PART = `author title booktitle ${YEAR}`
const THESIS = `author title school/institution/university ${YEAR}`
const WEB = 'title url/doi/eprint/howpublished'

/**
 * The fields that each type needs, with `/` between alternatives. The classic types follow BibTeXing,
 * and the others the BibLaTeX manual, less what exporters rightly leave out.
 */
export const REQUIRED_FIELDS = new Map([
  ['article', `author title journal/journaltitle ${YEAR}`],
  ['book', BOOK],
  ['booklet', 'title'],
  ['conference', PART],
  ['inbook', `${BOOK} chapter/pages/booktitle`],
  ['incollection', `${PART} publisher`],
  ['inproceedings', `author title booktitle/eventtitle ${YEAR}`],
  ['manual', 'title'],
  ['mastersthesis', THESIS],
  ['phdthesis', THESIS],
  ['proceedings', `title ${YEAR}`],
  ['techreport', `author title institution ${YEAR}`],
  ['unpublished', 'author title note'],
  ['bookinbook', PART],
  ['collection', `editor title ${YEAR}`],
  ['dataset', `title ${YEAR}`],
  ['inreference', 'title booktitle'],
  ['mvbook', `author/editor title ${YEAR}`],
  ['mvcollection', `editor title ${YEAR}`],
  ['mvproceedings', `title ${YEAR}`],
  ['online', WEB],
  ['patent', 'title number'],
  ['periodical', 'title'],
  ['report', `author title institution ${YEAR}`],
  ['set', 'entryset'],
  ['software', 'title'],
  ['thesis', THESIS],
  ['webpage', WEB],
  ['www', WEB]
])

/** What BibTeX's styles ask for and BibLaTeX does not. */
export const CLASSIC_ONLY = new Set(['publisher', 'note', 'chapter/pages/booktitle'])

const OTHER_TYPES = `misc electronic standard mvreference reference suppbook suppcollection
suppperiodical xdata artwork audio bibnote commentary image jurisdiction legislation legal letter
movie music performance review video customa customb customc customd custome customf softwareversion
softwaremodule codefragment artifactsoftware artifactdataset data preprint ieeetranbstctl control`

/** The types of BibTeX, BibLaTeX and the big publishers' styles. */
export const KNOWN_TYPES: ReadonlySet<string> = new Set([
  ...REQUIRED_FIELDS.keys(),
  ...OTHER_TYPES.split(/\s/)
])

/** Types whose titles the standard styles print in sentence case. */
export const SENTENCE_CASE_TYPES: ReadonlySet<string> = new Set(
  `article booklet conference incollection inproceedings mastersthesis misc techreport unpublished
online electronic report dataset software`.split(/\s/)
)
