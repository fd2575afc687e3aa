// A fix changes spelling, never meaning. All entries are invented.
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {compareShown, fixableRules, fixWith} from '../../../test/conformance/fixes/compare.mjs'
import {runs} from '../../bib-parse/test/arbitraries.js'
import {fix, lint} from './helpers.js'

const {raw} = String
const pick = (...values) => fc.constantFrom(...values)
const some = (piece, joint) =>
  fc.array(piece, {minLength: 1, maxLength: 4}).map((pieces) => pieces.join(joint))

/** What looks as if it needed mending, and must stay. */
const NOT_TEXT = [
  raw`\cite{kelp_beds}`,
  raw`\citep[see][p.~4]{kelp_beds}`,
  raw`\ref{fig_2}`,
  raw`\label {a_b}`,
  raw`\includegraphics[width=1em]{logo_BW.png}`,
  raw`\input my_file `,
  raw`\ce{H_2SO_4}`,
  raw`\lstinline|a & b_c|`,
  raw`\mintinline{c}{a_b % 2}`,
  raw`\texttt{run_all.sh}`,
  raw`\verb+a_B+`,
  raw`\mine{x}{y_z &amp; MÃ¼ller}`,
  raw`\href{https://example.org/a_b?c&d}{the site}`,
  'https://example.org/a_b#C%20d',
  'HTTP://EXAMPLE.ORG/A_B',
  'git://example.org/a_b',
  raw`\lstinline:a b_c:`,
  raw`\lstinline[style=c]!a b_c!`,
  raw`\hyperref[sec_1]{here}`,
  '$x_1 < AB$',
  raw`\(a_b\)`,
  raw`\v SKODA`,
  raw`\emph DNA`
]
const TEXT = [
  ...['Tides', 'of', 'DNA', 'iPhone', '{Bayes}', 'R&D', '&', '5%', 'C#', 'a_b', 'CO_2', 'x^AB'],
  ...['MÃ¼ller', '<i>Zostera</i>', '&amp;', '&lt;', 'H<sub>2</sub>O', '<math><mi>AB</mi></math>'],
  ...[raw`\emph{Q&A}`, raw`{\em Q&A}`, raw`\LaTeX`, raw`{\'E}TAT`, '<a href="notes.pdf">notes</a>']
]
const text = some(fc.oneof(pick(...TEXT), pick(...NOT_TEXT)), ' ')
const person = pick(
  ...['A. Quill', 'Uwe Reed', 'Sato, Rin', 'Tom Reed, Jr.', 'Pilot Team', '{Leaf, Inc.}'],
  ...[raw`Jan Nori\v c`, raw`Nu\~nez, Ana`, raw`Bj\o rn Lind`, raw`\'Emile Roux`]
)
const people = fc
  .tuple(
    pick(' and ', ', ', '; ', ' and and ').chain((joint) => some(person, joint)),
    pick('', '', ' et al.')
  )
  .map((pieces) => pieces.join(''))
const braced = (value) => value.map((each) => `{${each}}`)
const field = (name, value) => value.map((each) => `${name} = ${each}`)

const fields = fc.tuple(
  field('author', braced(people)),
  field('title', braced(text)),
  field('journal', pick('{Q&A}', 'name', 'name # { Letters}')),
  field('year', pick('2001')),
  fc.array(
    fc.oneof(
      field('note', fc.oneof(braced(text), pick('{}', 'site # {a_b}', '{$a} # {_b} # {$}'))),
      field('pages', braced(pick('1-9', 'pp. 3 - 5', '7–9, 11', 'A-1', 'e12'))),
      field('month', pick('{3}', '{May}', 'sept', '{Spring}', 'may')),
      field('urldate', braced(pick('2021/6/1', '1990/1'))),
      field('url', pick('site # name', '{https://example.org/Ã©_a}'))
    ),
    {maxLength: 4}
  )
)
const bib = fc.tuple(fields, pick('', '@string{may = {Mai}}')).map(
  ([each, more]) => `@string{site = {https://example.org/}} @string{name = {Kelp_Notes}} ${more}
@article{a, ${each.flat().join(',\n  ')}}
@misc{kelp_beds, author = {Zed Zorn}, title = {Kelp}, year = 1990}`
)

test.each(['numeric', 'plain'])(
  'under %s a page shows and links the same, but for each rule’s own effect',
  (style) => {
    const property = fc.property(bib, (before) => {
      for (const id of fixableRules) {
        const after = fixWith(id, before)
        if (after !== before) expect(compareShown(id, before, after, style), id).toBeUndefined()
      }
    })
    fc.assert(property, {...runs, numRuns: runs.numRuns / 2})
  },
  120_000
)

test('the comparison sees a citation that was broken', () => {
  const entries = (key) => raw`@misc{a, note = {\cite{${key}}}} @misc{b_c, title = {T}}`
  expect(compareShown('names', entries('b_c'), entries(raw`b\_c`), 'plain')).toMatch(/^a:/)
})

test.each(NOT_TEXT)('%s stays, and the text round it is mended', (kept) => {
  const entry = (title) => `@misc{a, title = {${title}}}`
  expect(fix(entry(`R&D ${kept} on RNA &amp; 5%`))).toBe(entry(raw`R\&D ${kept} on {RNA} \& 5\%`))
})

test.each([
  'author = {Blue Harbour, North Pier, Old Town}',
  'author = {U.S. Tide Office, U.S. Pilot Team, U.K. Buoy Group}',
  'author = {Tide Office, Kelp Research Group, Pilot Team and others}',
  'author = {Blue Harbour; North Pier}',
  'title = {On {CO}_2}',
  'note = {On CO_2}',
  'note = {On x_{n}}',
  'title = {A long%\n  title}',
  'title = {<a href="notes.pdf">Notes</a>}',
  'note = {https://example.org/} # {a_b}',
  'note = {}, note = {Hidden}',
  'date = {1990/1}'
])('%s is reported and left', (typed) => {
  const entry = `@misc{a, ${typed}}`
  expect(lint(entry, {preset: 'all'})).not.toEqual([])
  expect(fix(entry, {preset: 'all'})).toBe(entry)
})

test.each([
  '@string{s = {a_b}} @misc{a, note = s, url = s}',
  '@string{may = {Mai}} @misc{a, month = {May}}',
  '@misc{a, preview = {cafÃ©.png}, related = {MÃ¼ller}}'
])('%s is left', (typed) => expect(fix(typed)).toBe(typed))

test.each([
  ['conflict markers', '<<<<<<< ours\n@misc{a,note={&}}\n=======\n@misc{b,}\n>>>>>>> theirs\n'],
  ['a line in two encodings', '@misc{a, note = {R&D in K\xf6ln and Ko\xc5\xa1ice}}\n'],
  [
    'an unknown encoding',
    '@misc{a, note = {R&D \xcf\xf0\xe8\xeb\xe8\xe2 \xe8 \xee\xf2\xeb\xe8\xe2}}'
  ]
])('a file with %s is an error, and is not mended', (_, bytes) => {
  const value = Buffer.from(bytes, 'latin1')
  expect(lint({value}).some(({fatal}) => fatal)).toBe(true)
  expect(String(Buffer.from(fix({value})))).not.toContain('\\&')
})
