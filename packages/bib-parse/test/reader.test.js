import {BibReader, readBib} from 'bib-parse'
import {expect, test} from 'vitest'
import {brief} from './helpers.js'

const BIB = `@string{m = " a  b " # 1}
@Book{Key, Title = m # "  c " # 2, title = {again}}
@preamble{m # " p  " # 3}
@comment{ two  words }`

const show = ({parts}) => parts.map(({type, value}) => `${type}:${value}`)

test('each kind of item has btparse’s defaults', () => {
  const {items, status, macros} = readBib(BIB)
  const [macro, regular, preamble, comment] = items
  expect(items.map(({kind, type, key}) => [kind, type, key])).toEqual([
    ['macro', 'string', undefined],
    ['regular', 'book', 'Key'],
    ['preamble', 'preamble', undefined],
    ['comment', 'comment', undefined]
  ])
  expect(show(macro.fields[0])).toEqual(['string: a  b 1'])
  expect(show(regular.fields[0])).toEqual(['string:a b 1 c 2'])
  expect(show(preamble)).toEqual(['macro:m', 'string: p  ', 'number:3'])
  expect(comment.value).toBe(' two  words ')
  expect([status, [...macros]]).toEqual(['ok', [['m', ' a  b 1']]])
})

test.each([
  ['convertNumbers', ['string:a b 1 c', 'number:2']],
  ['expandMacros', ['macro:m', 'string:c 2']],
  ['pasteParts', ['string:a b 1', 'string:c', 'string:2']],
  ['collapseSpace', ['string: a  b 1  c 2']]
])('%s can be turned off for one kind', (name, parts) => {
  const {items} = readBib(BIB, {processing: {regular: {[name]: false}}})
  expect(show(items[1].fields[0])).toEqual(parts)
  expect(show(items[0].fields[0])).toEqual(['string: a  b 1'])
})

test('switches can be turned on, and do not change what a macro stands for', () => {
  const processing = {
    comment: {collapseSpace: true},
    preamble: {expandMacros: true},
    macro: {convertNumbers: false}
  }
  const {items} = readBib(BIB, {processing})
  expect(items[3].value).toBe('two words')
  expect(show(items[2])).toEqual(['string: a  b 1', 'string: p  ', 'number:3'])
})

test('a repeated field gives its first value, or its last', () => {
  const entry = readBib(BIB).items[1]
  expect(entry.fields.map(({name}) => name)).toEqual(['title', 'title'])
  expect([entry.get('TITLE'), entry.get('title', 'last'), entry.get('year')]).toEqual([
    'a b 1 c 2',
    'again',
    undefined
  ])
  expect(readBib(BIB, {repeatedFields: 'last'}).items[1].get('title')).toBe('again')
})

test('macros can be given, and left unstored', () => {
  expect(readBib(BIB, {storeMacros: false, macros: {M: 'x'}}).items[1].get('title')).toBe('x c 2')
  expect(readBib('@misc{a, note = m}', {macros: readBib(BIB).macros}).items[0].get('note')).toBe(
    'a b 1'
  )
})

test('there is a status for each item and for all', () => {
  const bib = '@misc{a, month = jan}\n@misc{b, note = nowhere}\n@misc{c, x = 1 y = 2}'
  const {items, status, messages} = readBib(bib, {path: 'cut.bib', line: 5})
  expect([...items.map((item) => item.status), status]).toEqual(['ok', 'warning', 'error', 'error'])
  expect(brief(messages)).toEqual(['undefined-macro 6:17', 'missing-comma 7:15'])
  expect(messages[0]).toMatchObject({file: 'cut.bib', entry: 'b'})
})

test('readers can be interleaved', () => {
  const [one, two] = [new BibReader(), new BibReader()]
  one.write('@string{m = "one"} @misc{a, no')
  two.write('@string{m = "two"} @misc{a, no')
  expect(one.write('te = m}\n')[0].get('note')).toBe('one')
  expect(two.write('te = m}\n')[0].get('note')).toBe('two')
})

test('a stream is read as it comes, and holds only the open item', async () => {
  function* endless() {
    for (let count = 0; ; count++) yield `% ${'prose '.repeat(40)}\n@misc{k${count}, year = 1}\n`
  }
  const reader = new BibReader({limits: {fileSize: 1000}})
  for await (const item of reader.stream(endless())) {
    if (item.key !== 'k999') continue
    expect(item.position.start.line).toBe(2000)
    break
  }
  expect(reader.status).toBe('ok')
})

test('a stream stops at an item that outgrows the limit, and names another format', () => {
  const open = new BibReader({limits: {fileSize: 100}})
  open.write(`@misc{a, title = {${'x'.repeat(100)}`)
  const ris = new BibReader()
  ris.write('TY  - JOUR\nER  -\n')
  ris.end()
  expect(brief([...open.fileMessages, ...ris.fileMessages])).toEqual([
    'limit-file-size 1:1',
    'not-bibtex 1:1'
  ])
})

test('macros that double each other are stopped', () => {
  const bib = `@string{m = "xx"}${'@string{m = m # m}'.repeat(25)}`
  expect(readBib(bib).messages.map(({ruleId}) => ruleId)).toEqual(['limit-string-length'])
})
