import {readFileSync} from 'node:fs'
import {getStyle, styleNames} from 'bst-styles'
import {compile} from 'bst-vm'
import {expect, test} from 'vitest'

// Real BibTeX wrote the .bbl files with the originals: see test/conformance/stand-ins.
const fixture = (name) => readFileSync(new URL(`fixtures/stand-ins/${name}`, import.meta.url))

test.each(styleNames.slice(3, 12))('%s prints what the original prints', (name) => {
  const {bytes} = compile(getStyle(name), {exact: true}).run({bib: fixture('entries.bib')})
  expect(Buffer.from(bytes).toString('latin1')).toBe(fixture(`${name}.bbl`).toString('latin1'))
})

test.each([
  ['plain', 'Communications of the ACM}, September 2001'],
  ['abbrv', 'Commun. ACM}, Sept. 2001'],
  ['ieeetr', 'Communications ACM}, Sept. 2001']
])('%s spells journals and months its own way', (name, text) => {
  const bib = '@article{a, author = {Al Bo}, title = {T}, journal = cacm, month = sep, year = 2001}'
  expect(compile(getStyle(name)).run({bib}).bbl).toContain(text)
})

test('warns of missing fields as the originals do', () => {
  const bib = '@article{a, title = {T}, number = 2, month = may}'
  const {messages} = compile(getStyle('plain')).run({bib})
  expect(messages.map(({reason}) => reason)).toEqual(
    [
      'to sort, need author or key in a',
      'empty author in a',
      'empty journal in a',
      "there's a number but no volume in a",
      "there's a month but no year in a"
    ].map((text) => expect.stringContaining(text))
  )
})
