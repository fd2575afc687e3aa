// What the reader makes of each fault is compared with BibTeX's output in the tests of bst-vm.
import * as exact from 'bib-parse/exact'
import {expect, test} from 'vitest'

const {fromByteString, lowerAscii, readExact, SourceText, toByteString} = exact

test('exports', () => {
  expect(Object.keys(exact).sort()).toEqual([
    'NO_SEPARATOR',
    'SourceText',
    'fromByteString',
    'isAscii',
    'listNames',
    'lowerAscii',
    'parseName',
    'putFamilyFirst',
    'readExact',
    'toByteString'
  ])
})

test('byte strings hold every byte, and text as UTF-8', () => {
  const bytes = Uint8Array.from({length: 256}, (_, byte) => byte)
  expect(fromByteString(toByteString(bytes.subarray(1)))).toEqual(bytes.slice(1))
  expect(lowerAscii(toByteString('AÉ'))).toBe('a\xc3\x89')
})

test('hands over wanted fields, preambles and faults', () => {
  const text = '@preamble{"p"}\n@Book{a, TITLE = { x\n y } # m, note = 1}\n@book{b, title}\n'
  const found = {fields: [], preambles: [], logs: []}
  readExact(
    new SourceText(text, 'a.bib'),
    {
      types: new Set(['book']),
      fields: new Map([['title', 0]]),
      macros: new Map([['m', 'z']]),
      stringLength: 99
    },
    {
      entry: (key) => (key === 'a' ? {key, fields: found.fields} : 'skip'),
      preamble: (preamble) => found.preambles.push(preamble),
      fault: ({log}) => found.logs.push(log.split('\n')[0])
    }
  )
  expect(found).toEqual({
    fields: ['x y z'],
    preambles: ['p'],
    logs: ['"}" immediately follows a field name---line 4 of file a.bib']
  })
})
