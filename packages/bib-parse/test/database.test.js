import {adaptEntry, fromBib, toDatabase} from 'bib-parse'
import {describe, expect, test} from 'vitest'
import {brief, classic, contents} from './helpers.js'

const lines = (count, line) => Array.from({length: count}, (_, index) => line(index)).join('\n')

test('macros and parts are joined, and white space is collapsed across them', () => {
  const database = toDatabase(`@string{A = "x "} @string{a = a # " y"}
    @misc{k, title = " " # A # {\n z } # 1, month = sept, title = {second}} @string{a = "late"}`)
  expect(contents(database)).toEqual({k: {title: 'x y z 1', month: 'September'}})
})

test('an entry knows its place and its text', () => {
  const [entry] = toDatabase({path: 'a.bib', value: '\n @Book{Key, Year = 1} '}).entries
  expect(entry).toMatchObject({
    key: 'Key',
    type: 'book',
    file: 'a.bib',
    source: '@Book{Key, Year = 1}'
  })
  expect(entry.position.start).toEqual({line: 2, column: 2, offset: 2})
  expect([entry.get('YEAR'), entry.get('title')]).toEqual(['1', undefined])
})

test('keys match in any letter case and Unicode form, and a key beats an alias', () => {
  const database = toDatabase(
    '@misc{Émile, ids = {old, b}} @misc{B,} @misc{__proto__, __proto__ = 1}'
  )
  expect(['e\u0301mile', 'OLD', 'b', 'constructor'].map((key) => database.get(key)?.key)).toEqual([
    'Émile',
    'Émile',
    'B',
    undefined
  ])
  expect(database.get('__proto__').get('__proto__')).toBe('1')
})

test('crossref and xdata lend what an entry lacks', () => {
  const database = toDatabase(`@inbook{a, title = {A}, crossref = {B}, xdata = {x, y}}
    @book{b, title = {B}, year = 1, address = {b}, ids = {c}}
    @xdata{x, address = {x}, note = {x}} @xdata{y, note = {y}}`)
  expect(contents(database).a).toEqual({
    title: 'A',
    crossref: 'B',
    xdata: 'x, y',
    note: 'y',
    address: 'x',
    year: '1'
  })
  expect(database.entries.map(({key}) => key)).toEqual(['a', 'b'])
  expect(database.get('x')).toBeUndefined()
})

test('preambles come collapsed or as typed', () => {
  const database = toDatabase('@string{s = "c"} @preamble{"a\r\n  b " # s}')
  expect([database.preambles, database.preamblesAsTyped]).toEqual([['a b c'], ['a\n  b c']])
})

describe('several files', () => {
  const macros = toDatabase({path: 'macros.bib', value: '@string{j = "J"} @misc{same, year = 1}'})
  const refs = toDatabase({path: 'refs.bib', value: '@misc{a, journal = j}\n@misc{SAME, year = 2}'})

  test('a file sees the macros of those before it, and is itself unchanged', () => {
    expect(toDatabase([macros, refs]).get('a').get('journal')).toBe('J')
    expect(toDatabase([refs, macros]).get('a').get('journal')).toBe('')
    expect(refs.get('a').get('journal')).toBe('')
    expect(toDatabase(refs)).toBe(refs)
  })

  test('the first of a repeated key counts, and the message names both places', () => {
    const database = toDatabase([macros, refs])
    expect(Object.keys(contents(database))).toEqual(['same', 'a'])
    const message = {
      ruleId: 'duplicate-key',
      file: 'refs.bib',
      line: 2,
      reason: expect.stringContaining('macros.bib:1')
    }
    expect(database.messages).toMatchObject([message])
    expect(database.get('same').messages).toMatchObject([message])
    expect(database.get('a').messages).toEqual([])
  })

  test('sources are kept as given, and a tree gives its bytes', () => {
    const bytes = Uint8Array.from(Buffer.from('@misc{é,}', 'latin1'))
    expect(toDatabase([bytes, fromBib(bytes, {path: 'b'})]).sources).toEqual([
      {value: bytes},
      {path: 'b', value: bytes}
    ])
  })
})

test('a tree gives the values that it has now, at the places where they were typed', () => {
  const tree = fromBib('@misc{a, year = 1}\n@misc{b, note = m}')
  const macro = {type: 'field', name: 'M', kind: 'braced', value: 'new'}
  tree.children[0].children[0].value = '2'
  tree.children.unshift({type: 'macroDefinition', children: [macro]})
  const database = toDatabase(tree)
  expect(contents(database)).toEqual({a: {year: '2'}, b: {note: 'new'}})
  expect(database.get('b').position.start.line).toBe(2)
})

test('a named file with no item gets a warning', () => {
  const {fileMessages} = toDatabase({path: 'a.bib', value: 'Quill, A. (2001). Margins.'})
  expect(fileMessages).toMatchObject([{ruleId: 'empty-file', file: 'a.bib', fatal: false}])
})

test('what is no database is refused', () => {
  expect(() => toDatabase(undefined)).toThrow('Expected a `.bib`')
})

describe('limits', () => {
  const adaptAll = (database) => database.entries.map((entry) => adaptEntry(entry, classic))
  const doubling = (count) =>
    `@string{m0 = "xxxxxxxx"}\n${lines(count, (n) => `@string{m${n + 1} = m${n} # m${n}}`)}\n`

  test('a million open braces cost one value', () => {
    const database = toDatabase(`@misc{a, title = ${'{'.repeat(1e6)},\n year = 1\n}\n@misc{b,}`)
    expect(brief(database.messages)).toEqual(['limit-brace-depth 1:18'])
    expect(contents(database)).toEqual({a: {title: '', year: '1'}, b: {}})
  })

  test('macros that double each other cost the fields that use them', () => {
    const [{fields, messages}] = adaptAll(
      toDatabase(`${doubling(99)}@misc{a, title = m99, note = m1}`)
    )
    expect(brief(messages)).toEqual(['limit-string-length 101:18'])
    expect(Object.fromEntries(fields)).toEqual({title: '', note: 'x'.repeat(16)})
  })

  test('many entries cannot each take a long macro', () => {
    const adapted = adaptAll(
      toDatabase(doubling(16) + lines(100, (n) => `@misc{k${n}, title = m16}`))
    )
    expect(adapted[0].fields.get('title')).toHaveLength(2 ** 19)
    expect(adapted[99].messages).toMatchObject([{ruleId: 'limit-string-length', fatal: true}])
  })

  test('a chain of macros longer than the call stack is followed', () => {
    const chain = `@string{m0 = "x"}${lines(20_000, (n) => `@string{m${n + 1} = m${n}}`)}`
    expect(toDatabase(`${chain}@misc{a, title = m20000}`).get('a').get('title')).toBe('x')
  })

  test('cycles get a message', () => {
    const database = toDatabase(
      '@misc{a, crossref = {b}}\n@misc{b, crossref = {a}, year = 1}\n@misc{c, xdata = {c, d}}'
    )
    expect(brief(database.messages)).toEqual([
      'crossref-cycle 1:21',
      'crossref-cycle 2:21',
      'unknown-xdata 3:18',
      'xdata-cycle 3:18'
    ])
    expect(database.get('a').get('year')).toBe('1')
    const ring = toDatabase(lines(100, (n) => `@misc{k${n}, crossref = {k${(n + 1) % 100}}}`))
    expect(brief(ring.get('k0').messages)).toEqual(['limit-inheritance 1:22'])
  })

  test('each can be set', () => {
    const ruleIds = (text, limits) => toDatabase(text, {limits}).messages.map(({ruleId}) => ruleId)
    expect(ruleIds('@misc{a,}', {fileSize: 8})).toEqual(['limit-file-size'])
    expect(ruleIds('@misc{a, x = {{{y}}}}', {braceDepth: 1})).toEqual(['limit-brace-depth'])
    expect(ruleIds('@misc{,}'.repeat(9), {faults: 2})).toEqual([
      'missing-key',
      'missing-key',
      'limit-faults'
    ])
    expect(ruleIds('@preamble{"long"}', {stringLength: 3})).toEqual(['limit-string-length'])
  })
})
