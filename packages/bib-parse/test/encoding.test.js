import {BibReader, decode, encode, fromBib, toBib, toDatabase} from 'bib-parse'
import {expect, test} from 'vitest'

const text = '@misc{a, title = {Café ÿ}}\n'
const latin1 = (source) => Buffer.from(source, 'latin1')
const utf16 = (source) => Buffer.from(source, 'utf16le')

const STORED = [
  ['utf-8', false, Buffer.from(text)],
  ['utf-8', true, Buffer.from(`\uFEFF${text}`)],
  ['utf-16le', true, utf16(`\uFEFF${text}`)],
  ['utf-16le', false, utf16(text)],
  ['utf-16be', true, utf16(`\uFEFF${text}`).swap16()],
  ['utf-16be', false, utf16(text).swap16()],
  ['windows-1252', false, latin1(text)]
]

test.each(STORED)('%s with bom %s is recognised and written back', (encoding, bom, bytes) => {
  expect(decode(bytes)).toEqual({text, encoding, bom})
  expect(Buffer.from(encode(text, {encoding, bom}))).toEqual(bytes)
  expect(toBib(fromBib(bytes))).toBe(bom ? `\uFEFF${text}` : text)
})

test.each(STORED)('%s with bom %s streams a byte at a time', (_encoding, _bom, bytes) => {
  const reader = new BibReader()
  const items = [
    ...[...bytes].flatMap((byte) => reader.write(Uint8Array.of(byte))),
    ...reader.end()
  ]
  expect(items.map((item) => item.get('title'))).toEqual(['Café ÿ'])
})

test('Windows-1252 is not Latin-1', () => {
  expect(decode(latin1('\xff\x80 \x93Ma\xdf\x94')).text).toBe('ÿ€ “Maß”')
})

test('a declared encoding is used when the bytes are not UTF-8', () => {
  const header = '% Encoding: ISO8859_2\n'
  const bytes = latin1(`${header}\xa3\xf3d\xbc`)
  expect(decode(bytes)).toEqual({text: `${header}Łódź`, encoding: 'iso-8859-2', bom: false})
  expect(Buffer.from(encode(`${header}Łódź`, decode(bytes)))).toEqual(bytes)
  expect(decode(Buffer.from(`${header}Łódź`)).encoding).toBe('utf-8')
})

test('files pasted together are read line by line', () => {
  const bytes = Buffer.concat([Buffer.from('Zoë\n'), latin1('Ren\xe9e\nAndr\xe9\n')])
  expect(decode(bytes)).toEqual({text: 'Zoë\nRenée\nAndré\n', encoding: 'mixed', bom: false})
})

test('a character that the encoding lacks is refused', () => {
  expect(() => encode('Ł', {encoding: 'windows-1252'})).toThrow('Cannot write `Ł` in windows-1252')
})

test.each([
  ['RIS', '\nTY  - JOUR\nAU  - Quill, Ada\nAD  - ada@example.org (office)\nER  -\n'],
  ['JSON', '[\n  {"id": "a", "note": "ada@example.org"}\n]'],
  [
    'HTML',
    '<!DOCTYPE html>\n<style>\n@media print { a { color: red } }\n@font-face { src: x }</style>'
  ],
  ['XML', '<?xml version="1.0"?><records/>'],
  ['MEDLINE', 'PMID- 10000001\nOWN - NLM\n'],
  ['EndNote', '%0 Journal Article\n%T Margins\n'],
  ['binary', 'PK\x03\x04\0\0']
])('a file that is %s is named as such', (name, source) => {
  const {entries, messages, fileMessages} = toDatabase(source)
  expect(entries).toEqual([])
  expect(messages).toEqual(fileMessages)
  expect(messages).toMatchObject([
    {ruleId: 'not-bibtex', fatal: true, reason: expect.stringContaining(name)}
  ])
})

test('a web page that shows BibTeX is named, and its entries are kept', () => {
  const {entries, messages} = toDatabase('<html><pre>\n@misc{a, year = 2001}\n</pre></html>')
  expect(entries).toHaveLength(1)
  expect(messages).toMatchObject([{ruleId: 'not-bibtex', fatal: false}])
})
