// BibLaTeX takes these keys in the place of a field's text, and prints them in the document's language.

const COUNTRIES: [code: string, name: string, adjective: string][] = [
  ['de', 'Germany', 'German'],
  ['eu', 'European Union', 'European'],
  ['ep', 'European Union', 'European'],
  ['fr', 'France', 'French'],
  ['uk', 'United Kingdom', 'British'],
  ['us', 'United States of America', 'U.S.']
]

/** The keys of `location`. */
export const PLACE_KEYS = new Map(COUNTRIES.map(([code, name]) => [`country${code}`, name]))

export const TYPE_KEYS = new Map([
  ['phdthesis', 'PhD thesis'],
  ['mathesis', "Master's thesis"],
  ['mastersthesis', "Master's thesis"],
  ['bathesis', "Bachelor's thesis"],
  ['candthesis', 'Candidate thesis'],
  ['techreport', 'Technical Report'],
  ['resreport', 'Research Report'],
  ['software', 'Computer software'],
  ['datacd', 'CD-ROM'],
  ['audiocd', 'Audio CD'],
  ['patent', 'Patent'],
  ['patreq', 'Patent request'],
  ...COUNTRIES.flatMap(([code, , adjective]): [string, string][] => [
    [`patent${code}`, `${adjective} patent`],
    [`patreq${code}`, `${adjective} patent request`]
  ])
])

export const SERIES_KEYS = new Map([
  ['newseries', 'New series'],
  ['oldseries', 'Old series']
])

export const PUBLICATION_STATES = new Map([
  ['inpreparation', 'In preparation'],
  ['submitted', 'Submitted'],
  ['forthcoming', 'Forthcoming'],
  ['inpress', 'In press'],
  ['prepublished', 'Preprint']
])
