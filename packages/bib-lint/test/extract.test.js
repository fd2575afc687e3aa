// All entries are invented.
import {extractBib, findTexCitations} from 'bib-lint/extract'
import {fromBib, toDatabase} from 'bib-parse'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {runs, soundBib} from '../../bib-parse/test/arbitraries.js'

const extract = (texts, keys, omit) =>
  extractBib(
    [texts].flat().map((text) => fromBib(text)),
    {keys, omit}
  ).value
const outline = (...args) =>
  fromBib(extract(...args))
    .children.flatMap((node) => node.key ?? node.children?.[0].name ?? [])
    .join(' ')

test('an entry brings its parents, its members and what it cites, in the order of the file', () => {
  const bib = String.raw`@string{see = {See \citet[p.~2]{e}}}
    @misc{a, ids = {old}, crossref = {B}, xdata = {c, d}, addendum = see} @misc{z,}
    @misc{f, note = {\cite{a}}} @misc{b,} @xdata{c,} @xdata{d,} @set{e, entryset = {f}}`
  expect(outline(bib, ['old', 'absent'])).toBe('see a f b c d e')
  expect(outline(bib, ['a'], ['Addendum', 'xdata'])).toBe('a b')
  expect(outline(bib, ['*'])).toBe('see a z f b c d e')
  expect(extract(bib, [])).toBe('')
})

test('only the definitions in force are kept, and a file of abbreviations may come last', () => {
  const bib = '@string{p = {One}} @string{p = {Two}} @string{q = p # late} @misc{a, note = q}'
  const value = extract([bib, '@string{late = {!}} @string{other = {?}}'], ['a'])
  expect(toDatabase(value).get('a').get('note')).toBe('Two!')
  expect(value).not.toMatch(/One|other/)
})

test('comments, which may hold what was to be left out, do not come along', () => {
  const bib = '% mine\n@misc{a, % file = {x}\n title = % mine\n {A} # % mine\n {B}}'
  expect(extract(bib, ['a'])).toBe('@misc{a,\n  title = {A} # {B},\n}\n')
})

test('a cited entry says what it said', () => {
  const property = fc.property(soundBib, fc.nat(), (text, choice) => {
    const before = toDatabase(text)
    const entry = before.entries[choice % before.entries.length]
    fc.pre(entry !== undefined)
    const after = toDatabase(extract(text, [entry.key]))
    expect(after.get(entry.key).fields).toEqual(entry.fields)
    expect(after.preambles).toEqual(before.preambles)
  })
  fc.assert(property, runs)
})

test.each([
  [String.raw`\cite[{x}]{a, b} {c}`, 'a b'],
  [String.raw`\parencites(x)[1]{a}[2]{b} \volcite{2}{c} \citeA<see>{d}`, 'a b c d'],
  [String.raw`\citation{a}\abx@aux@cite{0}{b}\bibcite{c}{1}`, 'a b'],
  [String.raw`\setcitestyle{round} \citetext{see} \newcommand\see[1]{\cite{#1}}`, '']
])('%s cites %j', (tex, keys) => {
  const found = findTexCitations(tex)
  expect(found.map(({key, index}) => tex.slice(index, index + key.length)).join(' ')).toBe(keys)
})
