import {getStyle, manualStyleNames} from 'bst-styles'
import {compile} from 'bst-vm'
import fc from 'fast-check'
import {expect, test} from 'vitest'

const fields = [
  'archiveprefix booktitle chapter day doi edition eprint howpublished journal key month note',
  'number organization pages pubstate repository series shorthand title type url version year',
  'author editor date urldate subtitle volume publisher location bookauthor origtitle maintitle'
].flatMap((line) => line.split(' '))

const pieces = [
  ...[
    'https://',
    'doi.org/',
    '10.5555/',
    'arXiv preprint ',
    'arXiv:',
    '2301.01234',
    'www.',
    'patent'
  ],
  ...['{}', '{a b}', '\\url{x}', '\\_', "{\\'E}", '; ', ' ', '%', '#', '/', '-', ']', ')', '2'],
  ...['è', 'e\u0300', '第', '😀', '$', ': ', ', ', '.', ' and ', "''"]
]

const value = fc.array(fc.constantFrom(...pieces), {minLength: 1, maxLength: 5})

const entry = fc
  .tuple(
    fc.constantFrom(
      'article',
      'book',
      'inbook',
      'online',
      'patent',
      'inproceedings',
      'thesis',
      'report'
    ),
    fc.dictionary(fc.constantFrom(...fields), value, {minKeys: 3, maxKeys: 12})
  )
  .map(([type, values]) => {
    const lines = Object.entries(values).map(([field, parts]) => `${field} = {${parts.join('')}}`)
    return `@${type}{a, ${lines}}`
  })

test.each(['numeric', 'alphabetic', 'author-year', ...manualStyleNames])(
  '%s makes no error and keeps braces balanced, whatever is in a field',
  (name) => {
    const style = compile(getStyle(name))
    const property = fc.property(entry, (bib) => {
      const {bbl, messages} = style.run({bib})
      const faults = messages.filter(
        ({source, ruleId}) => source === 'bst-vm' && !ruleId.match(/^style-warning|name/)
      )
      expect(faults.map(String)).toEqual([])
      expect(bbl.split('{').length).toBe(bbl.split('}').length)
    })
    fc.assert(property, {seed: 1, numRuns: 150})
  }
)
