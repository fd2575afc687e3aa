import {BoundedCache, Lines, nearestWord, quote} from 'bib-util'
import {expect, test} from 'vitest'

test('a cache forgets what was used longest ago, by count and by size', () => {
  const cache = new BoundedCache({entries: 2, size: 10})
  const held = () => ['a', 'b', 'c', 'd'].filter((key) => cache.get(key))
  cache.set('a', true, 1)
  cache.set('b', true, 1)
  cache.get('a')
  cache.set('c', true, 1)
  expect(held()).toEqual(['a', 'c'])
  cache.set('d', true, 11)
  expect(held()).toEqual(['d'])
})

test.each([
  ['titel', undefined, 'title'],
  ['AUTHR', undefined, 'author'],
  ['tilte2', 1, undefined],
  ['zebra', undefined, undefined]
])('the word nearest to %s within %s slips is %s', (word, slips, expected) => {
  expect(nearestWord(word, ['author', 'title'], slips)).toBe(expected)
})

test('lines end in LF, CR or both, and a byte order mark is no column', () => {
  const lines = new Lines('\ufeffa\r\nb\rc\nd')
  const places = [1, 4, 6, 8].map((offset) => lines.point(offset))
  expect(places.map(({line, column}) => `${line}:${column}`)).toEqual(['1:1', '2:1', '3:1', '4:1'])
})

test('a quotation is short, on one line, and free of control characters', () => {
  expect(quote('a\n\u001bb')).toBe('`a b`')
  expect(quote('x'.repeat(61))).toBe(`\`${'x'.repeat(60)}…\``)
})
