import {readBbl, wordCitationsIn} from 'bbl-to-hast'
import {expect, test} from 'vitest'
import {list, ruleIds, tex, textOf} from './helpers.js'

const bbl = list(tex`\bibitem{a} In \emph{\cite[p.~3]{b}}, \cite{c}.
\bibitem{b} Tides.`)

test('deferred citations are worded from the final items, as new nodes', () => {
  const read = readBbl(bbl, {deferCitations: true})
  const before = structuredClone(read.items)
  const items = read.items.map((item) => ({...item, number: item.number + 10}))
  const link = (item, words) => [{type: 'text', value: `${item.key}=`}, ...words]
  const content = wordCitationsIn(read.items[0].content, {...read, items}, {link})
  expect(textOf(content)).toBe('In [b=12, p.\u00a03], [c?].')
  expect(read.items).toEqual(before)
  expect(ruleIds(read)).toEqual(['unknown-key'])
})

test('with the same items they read as when they are not deferred', () => {
  const read = readBbl(bbl, {deferCitations: true})
  expect(wordCitationsIn(read.items[0].content, read)).toEqual(readBbl(bbl).items[0].content)
})
