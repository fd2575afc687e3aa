// One small page that shows everything that a convention decides. The works are invented.

const article = (key, author, title, year) =>
  `@article{${key}, author = {${author}}, title = {${title}}, journal = {Moor Letters}, year = ${year}, volume = 7, pages = {11--19}}`

/** In the order of the alphabet and of first citation, so that every style numbers them alike. */
export const bib = [
  article('pair', 'Ines Adler and Tom Voss', 'Bogs', 2011),
  article('trio', 'Uma Birch and Kai Roth and Lea Sand', 'Ferns', 2012),
  article('solo', 'Eva Crane', 'Heath', 2010),
  article('first', 'Ola Dahl', 'Moss', 2013),
  article('second', 'Ola Dahl', 'Peat', 2013),
  article('later', 'Ola Dahl', 'Reeds', 2014)
].join('\n')

/** `inText` is natbib's `\citet`; a `source` is the same in Markdown and in LaTeX. */
export const citations = [
  {keys: ['pair']},
  {keys: ['trio']},
  {keys: ['trio']},
  {keys: ['pair', 'trio', 'solo']},
  {keys: ['solo', 'pair']},
  {keys: ['pair', 'trio']},
  {keys: ['first', 'second', 'later']},
  {keys: ['pair'], note: 'p. 3'},
  {keys: ['pair'], inText: true},
  {keys: ['trio'], inText: true},
  {source: String.raw`\cite{solo}`}
]

export function toMarkdown({keys, note, inText, source}) {
  if (source) return source
  const cites = keys.map((key) => `@${key}`).join('; ')
  return inText ? cites : `[${cites}${note ? `, ${note}` : ''}]`
}

export function toLatex({keys, note, inText, source}) {
  if (source) return source
  return `\\${inText ? 'probeInText' : 'probe'}${note ? `[${note}]` : ''}{${keys.join(',')}}`
}
