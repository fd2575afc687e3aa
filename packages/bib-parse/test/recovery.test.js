import {toDatabase} from 'bib-parse'
import {expect, test} from 'vitest'
import {brief, contents} from './helpers.js'

const NEXT = '\n@misc{next, note = {Whole}}\n'

test.each([
  [
    'a missing comma',
    '@misc{a, title = {T}\n year = 1}',
    {title: 'T', year: '1'},
    'missing-comma 1:21'
  ],
  [
    'one after a number',
    '@misc{a, year = 1 title = {T}}',
    {title: 'T', year: '1'},
    'missing-comma 1:18'
  ],
  ['one after the key', '@misc{a\n year = 1}', {year: '1'}, 'missing-comma 1:8'],
  ['a semicolon', '@misc{a, title = {T}; year = 1}', {title: 'T', year: '1'}, 'missing-comma 1:21'],
  ['two commas', '@misc{a, title = {T},, year = 1}', {title: 'T', year: '1'}, 'extra-comma 1:22'],
  ['a missing =', '@misc{a, title {T}, year = 1}', {title: 'T', year: '1'}, 'missing-equals 1:15'],
  [
    'a missing value',
    '@misc{a, title = ,\n year = 1}',
    {title: '', year: '1'},
    'missing-value 1:17'
  ],
  [
    'bare words',
    '@misc{a, title = A, b c,\n year = 1}',
    {title: '', year: '1'},
    'unexpected-text 1:21'
  ],
  [
    'a bare phrase',
    '@misc{a, title = A b, c,\n year = 1}',
    {title: 'A b, c', year: '1'},
    'missing-delimiters 1:18'
  ],
  ['a bare range', '@misc{a, pages = 1--9}', {pages: '1--9'}, 'missing-delimiters 1:18'],
  [
    'a bare address',
    '@misc{a, url = http://a.org/%20#b}',
    {url: 'http://a.org/%20#b'},
    'missing-delimiters 1:16'
  ],
  [
    'curly quotes',
    '@misc{a, title = “A b”, year = 1}',
    {title: 'A b', year: '1'},
    'missing-delimiters 1:18'
  ],
  [
    'an umlaut in quotes',
    '@misc{a, author = "M\\"uller",\n year = 1}',
    {author: 'M\\"uller', year: '1'},
    'quote-in-value 1:22'
  ],
  [
    'an open brace',
    '@misc{a,\n title = {A {B},\n year = 1\n}',
    {title: 'A {B}', year: '1'},
    'unclosed-value 2:10'
  ],
  [
    'two open braces',
    '@misc{a,\n title = {{{A},\n year = 1\n}',
    {title: '{{A}}', year: '1'},
    'unclosed-value 2:10'
  ],
  [
    'one in the last field',
    '@misc{a,\n title = {A {B}\n}',
    {title: 'A {B}'},
    'unclosed-value 2:10'
  ],
  [
    'one before a comma',
    '@misc{a,\n title = {A,\n year = 1\n},',
    {title: 'A', year: '1'},
    'unclosed-value 2:10'
  ],
  [
    'an open quote',
    '@misc{a,\n title = "A,\n year = "1"\n}',
    {title: 'A', year: '1'},
    'unclosed-value 2:10'
  ],
  [
    'an open brace in quotes',
    '@misc{a,\n title = "A {B",\n year = 1\n}',
    {title: 'A {B}', year: '1'},
    'unclosed-value 2:10'
  ],
  [
    'an extra brace',
    '@misc{a, title = {T}},\n year = 1}',
    {title: 'T', year: '1'},
    'extra-brace 1:21'
  ],
  [
    'text after a value',
    '@misc{a, title = {T} U},\n year = 1}',
    {title: 'T', year: '1'},
    'unexpected-text 1:22'
  ],
  [
    'an open entry',
    '@misc{a, title = {T},\n year = 1',
    {title: 'T', year: '1'},
    'unclosed-item 1:6'
  ],
  [
    'a space in a name',
    '@misc{a, web link = {x}, year = 1}',
    {'web link': 'x', year: '1'},
    'invalid-name 1:10'
  ],
  ['no type', '@{a, year = 1}', {year: '1'}, 'invalid-type 1:1'],
  ['a type of two words', '@Research Article{a, year = 1}', {year: '1'}, 'invalid-type 1:1'],
  ['no key', '@misc{\n title = {T}}', undefined, 'missing-key 1:1'],
  ['no opening brace', '@misc a, title = {T}}', undefined, 'missing-brace 1:1'],
  ['an open comment', '@comment{ a {b}', undefined, 'unclosed-comment 1:9']
])('%s gets one message and spares the next entry', (_, text, fields, message) => {
  const database = toDatabase(text + NEXT)
  expect(contents(database)).toEqual({a: fields, next: {note: 'Whole'}})
  expect(brief(database.messages)).toEqual([message])
})

test('a value that closes its entry early does not lose the later fields', () => {
  const database = toDatabase('@misc{a,\nabstract = {A}} b {c},\nyear = 1\n}')
  expect(contents(database)).toEqual({a: {abstract: 'A', year: '1'}})
  expect(brief(database.messages)).toEqual(['unexpected-text 2:15'])
})

test('entries on one line are told apart after an open brace', () => {
  const database = toDatabase('@misc{a, title={A {B, year={1} } @misc{b, year={2} }')
  expect(contents(database)).toMatchObject({a: {year: '1'}, b: {year: '2'}})
})

test.each([
  ['an address in prose', 'Write to ada@example.org (Ada).\n@misc{a,}', {}],
  ['a commented-out entry', '% @misc{b,\n%  year = 1}\n@misc{a,}', {}],
  ['fields parked after an entry', '@misc{a,\n}\n  note = {x},', {}],
  [
    'an entry quoted in a value',
    '@misc{a, note = {See\n@book{b, year = 1}}}',
    {note: 'See @book{b, year = 1}'}
  ],
  ['a quote in braces', '@misc(a, note = "{"}x" )', {note: '{"}x'}],
  ['no fields', '@misc(a)', {}],
  ['comments between tokens', '@misc{a, note % x\n = % y\n {A} % z\n # {B}}', {note: 'AB'}],
  [
    'unusual spaces',
    '\u00a0@misc{\u200ba,\u2003note\u00a0=\u00a0{A\u00a0B}\u202f}\x1a',
    {note: 'A\u00a0B'}
  ]
])('%s is no fault', (_, text, fields) => {
  const database = toDatabase(text)
  expect(contents(database)).toEqual({a: fields})
  expect(database.messages).toEqual([])
})

test('only faults that lose text are fatal', () => {
  const {messages} = toDatabase('@misc{a, x = 1 y = 2}\n@misc{b, x = 1, ???}')
  expect(messages).toMatchObject([
    {entry: 'a', fatal: false},
    {entry: 'b', fatal: true}
  ])
})
