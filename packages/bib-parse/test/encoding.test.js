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

test('ISO-2022-JP is known by its escapes, written back, and streamed', () => {
  const bytes = latin1('@misc{a, title = {\x1b$BD,\x1b(B \\x}}\n')
  const decoded = decode(bytes)
  expect(decoded).toEqual({
    text: '@misc{a, title = {潮 \\x}}\n',
    encoding: 'iso-2022-jp',
    bom: false
  })
  expect(Buffer.from(encode(decoded.text, decoded))).toEqual(bytes)
  expect(() => encode('é', decoded)).toThrow('Cannot write `é`')
  const reader = new BibReader()
  const [item] = [...bytes].flatMap((byte) => reader.write(Uint8Array.of(byte)))
  expect(item.get('title')).toBe('潮 \\x')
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

const entryWith = (title) => `@misc{a,\n  title = {${title}}}\n`
const streamed = (bytes) => {
  const reader = new BibReader()
  for (const byte of bytes) reader.write(Uint8Array.of(byte))
  reader.end()
  return reader.fileMessages.map(({ruleId}) => ruleId)
}

test.each([
  ['windows-1251', 'Чай'],
  ['koi8-r', 'История одного города'],
  ['iso-8859-7', 'Θάλασσα'],
  ['windows-1255', 'ים'],
  ['shift_jis', '山田'],
  ['euc-jp', '潮の満ち引き'],
  ['gbk', '潮汐'],
  ['big5', '海洋學'],
  ['euc-kr', '바다'],
  ['windows-1250', 'Wałęsa i Kraków'],
  ['iso-8859-2', 'Dvořák'],
  ['windows-1254', 'Aydın'],
  ['macintosh', 'Café Müller']
])('undeclared %s is reported, and reads well once declared', (encoding, title) => {
  const bytes = encode(entryWith(title), {encoding})
  const {messages, readOnly} = fromBib(bytes).data
  expect(messages).toMatchObject([
    {
      ruleId: 'unknown-encoding',
      line: 2,
      fatal: true,
      reason: expect.stringContaining('% Encoding:')
    }
  ])
  expect(readOnly).toBe('its encoding is not certain')
  expect(toDatabase(bytes).fileMessages).toMatchObject([{ruleId: 'unknown-encoding'}])

  const declared = toDatabase(encode(`% Encoding: ${encoding}\n${entryWith(title)}`, {encoding}))
  expect([declared.messages, declared.get('a').get('title')]).toEqual([[], title])
})

test('a stream reports an encoding that it cannot be sure of', () => {
  expect(streamed(encode(entryWith('Чай'), {encoding: 'windows-1251'}))).toEqual([
    'unknown-encoding'
  ])
  expect(streamed(latin1(entryWith('Thé')))).toEqual([])
})

test.each([
  'Größenmaße für „Übergänge“',
  'Conceição e informações',
  '«\u00a0Été\u00a0» à l’école, œuvres créées…',
  'Þórður Æsuson: þú íþróttir',
  'Jäääär, päättää, öö',
  '¿Año? 5 µm at 20 °C, 3 m³, ½ × £5 ± 2 — ©',
  'Søren Åbø–Žižek',
  '§§§§ ¯¯¯¯¯¯'
])('Windows-1252 is quiet: %s', (title) => {
  const {data} = fromBib(encode(entryWith(title), {encoding: 'windows-1252'}))
  expect(data).toMatchObject({encoding: 'windows-1252', messages: [], readOnly: undefined})
})

test('declaring Windows-1252 settles a doubt', () => {
  expect(fromBib(latin1(`% Encoding: Cp1252\n${entryWith('àéîõû')}`)).data.messages).toEqual([])
})

test('bytes that the declared encoding lacks are reported', () => {
  const {messages} = fromBib(latin1(`% Encoding: Shift_JIS\n${entryWith('\x81 ')}`)).data
  expect(messages).toMatchObject([{ruleId: 'unknown-encoding', line: 3}])
})

test.each(['Šárka', 'Приливы', 'β'])('a line in two encodings is read and reported: %s', (word) => {
  const bytes = Buffer.concat([latin1('\n@misc{a, title = {Bj\xf6rk '), Buffer.from(`${word}}}`)])
  const {data, children} = fromBib(bytes)
  expect(children[1].children[0].value).toBe(`Björk ${word}`)
  expect(data).toMatchObject({
    messages: [{ruleId: 'mixed-encoding', line: 2}],
    readOnly: 'it mixes two encodings'
  })
})

const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`

test.each([
  ['between entries', conflict('@misc{a,}', '@misc{b,}'), 1],
  ['between fields', `@misc{a,\n${conflict('year = 1,', 'year = 2,')}}`, 2],
  ['in a value', `@misc{a, note = {\r\n${conflict('x', 'y').replaceAll('\n', '\r\n')}}}`, 2],
  ['half removed', '@misc{a,}\n>>>>>>> topic', 2]
])('conflict markers %s are an error', (_, source, line) => {
  const tree = fromBib(source)
  expect(toDatabase(source).fileMessages).toMatchObject([
    {ruleId: 'merge-conflict', line, fatal: true}
  ])
  expect([tree.data.readOnly, toBib(tree)]).toEqual(['it has Git’s conflict markers', source])
  expect(streamed(Buffer.from(source))).toEqual(['merge-conflict'])
})

test('ornaments are no conflict markers', () => {
  expect(fromBib('=======\n<<<<<<<<<<\n% <<<<<<< a\n@misc{a,}').data.messages).toEqual([])
})
