import * as api from 'bib-parse'
import fc from 'fast-check'
import {expect, test} from 'vitest'

test.each([
  ['Ada Quill', 'Ada||Quill|'],
  ['Quill', '||Quill|'],
  ['Jean de La Fontaine', 'Jean|de|La Fontaine|'],
  ['de la Fontaine, Jr., Jean-Marie', 'Jean-Marie|de la|Fontaine|Jr.'],
  ['jean de la fontaine', '|jean de la|fontaine|'],
  ['Ann Smith-Jones', 'Ann||Smith-Jones|'],
  ['Brinch Hansen, Per', 'Per||Brinch Hansen|'],
  ['Van der Berg, A.', 'A.|Van der|Berg|'],
  ['{Barnes and Noble, Inc.}', '||{Barnes and Noble, Inc.}|'],
  ["{\\'E}mile {\\'a}la Zola", "{\\'E}mile|{\\'a}la|Zola|"],
  ['{\\O}ystein {van} Dam', '{\\O}ystein {van}||Dam|'],
  ['Jan Ko\\v ci', 'Jan||Ko{\\v c}i|'],
  ['\\v{S}imon Bj\\o rk', '\\v{S}imon||Bj{\\o}rk|'],
  ['Ben T. Reed, III', 'Ben T.||Reed|III'],
  ['林 花子', '花子||林|'],
  ['林, 花子', '花子||林|'],
  ['Émile Zola', 'Émile||Zola|'],
  ['D.~E. Mu\\~noz', 'D.~E.||Mu\\~noz|']
])('the name %s is %s', (text, parts) => {
  const names = api
    .splitNames(text)
    .map(({first, von, last, jr}) => [first, von, last, jr].join('|'))
  expect(names).toEqual([parts])
})

test('a list of names splits at `and` in any case, outside braces', () => {
  expect(api.splitNameList('A Sand AND {B and C}\n and others')).toEqual([
    'A Sand',
    '{B and C}',
    'others'
  ])
  expect(api.splitNames(' ')).toEqual([])
})

test.each([
  [String.raw`Fran\c cois Garc\'\i a`, String.raw`Fran{\c c}ois Garc{\'\i}a`, 'command'],
  [String.raw`Jo\~ao Pe\~{n}a`, String.raw`Jo{\~a}o Pe{\~{n}}a`, 'command'],
  [String.raw`Ren\' e Ja\v {s}ek`, String.raw`Ren{\'e} Ja{\v {s}}ek`, 'command'],
  [String.raw`\L ukasz Wa\l \k{e}sa`, String.raw`{\L}ukasz Wa{\l}{\k{e}}sa`, 'command'],
  [
    String.raw`Rafa\l Nowak and Gau\ss and BJ\O RK`,
    String.raw`Rafa{\l} Nowak and Gau{\ss} and BJ{\O}RK`,
    'command'
  ],
  [String.raw`Pawe\l\ van Dam`, String.raw`Pawe{\l} van Dam`, 'command'],
  [String.raw`\Kelp\ Board`, String.raw`\Kelp{} Board`, 'command'],
  [String.raw`A.\,B.\ Reed`, 'A.~B. Reed', 'command'],
  [String.raw`\'{E}va \c{C}etin`, String.raw`{\'{E}}va {\c{C}}etin`, 'command'],
  [String.raw`D\textquotesingle Arcy, A.`, String.raw`D\textquotesingle{}Arcy, A.`, 'command'],
  [String.raw`\ifmmode \check{Z}\else \v{Z}\fi{}ak, Ida`, String.raw`{\v{Z}}ak, Ida`, 'command'],
  [String.raw`\'Eva Reed`, String.raw`{\'E}va Reed`, 'initial'],
  [String.raw`Ren\{'e}e Reed`, String.raw`Ren\'ee Reed`, 'brace'],
  [String.raw`A. Re\{ed and B. Quill}`, 'A. Reed and B. Quill', 'brace'],
  ['Al van Dam,\n Jr. and Bo Reed, III', 'van Dam, Jr., Al and Reed, III, Bo', 'suffix'],
  [
    'Reed, Bo, Sr. and Reed, Cy Jr. and Di Reed Jr',
    'Reed, Sr., Bo and Reed, Jr., Cy and Reed, Jr, Di',
    'suffix'
  ],
  ['Reed, Jr.', '{Reed, Jr.}', 'suffix']
])('%s is mended', (list, mended, kind) => {
  expect(api.mendNames(list)).toBe(mended)
  expect(api.findNameFaults(list)[0].kind).toBe(kind)
  expect(api.findNameFaults(mended)).toEqual([])
})

test.each([
  String.raw`M\"uller, J{\o}rn and {\v S}imek, Ren\'{e} and Bj\o{}rk`,
  String.raw`{Tea \& Sons, Jr.} and {\{Anon\}} and \{Anon\}`,
  'Reed, Jr., Bo and Reed, JR and Reed, IV and John Paul II and Napoleon III'
])('%s needs no mending', (list) => {
  expect(api.findNameFaults(list)).toEqual([])
})

test('mending keeps braces balanced, and each `and` between names', () => {
  const pieces = String.raw`\v|\o|\~|\'|\ss|\i|\L|c|Ab| | |~|, |{e}|{}|Jr.|III|\,`.split('|')
  const name = fc
    .string({unit: fc.constantFrom(...pieces), maxLength: 8})
    .map((text) => `X${text}x`)
  const count = (text, brace) => text.split(brace).length
  fc.assert(
    fc.property(fc.array(name, {minLength: 1, maxLength: 3}), (names) => {
      const mended = api.mendNames(names.join(' and '))
      expect(count(mended, '{')).toBe(count(mended, '}'))
      expect(api.splitNameList(mended)).toHaveLength(names.length)
    }),
    {seed: 1, numRuns: 1000}
  )
})

test('a name is family first only when all of it is in an East Asian script', () => {
  const names = ['佐々木 花', '{𠮷田}, 葛\u{e0100}', '김 하나', 'Kim, 하나', 'Чай', ' ']
  expect(names.map(api.isFamilyFirst)).toEqual([true, true, true, false, false, false])
})
