import {toDatabase} from 'bib-parse'
import {compile} from 'bst-vm'
import {expect, test} from 'vitest'
import {styleOf} from './helpers.js'
import {readJob} from './jobs.js'
import {createDice} from './random/dice.js'
import {generators} from './random/index.js'

/** Runs one style many times on one database, and compares each run with a first one. */
function expectRunsIndependent(source, text, requests) {
  const bib = toDatabase(text)
  const style = compile(source)
  const reference = compile(source, {engine: 'interpreter'})
  const outcome = ({bbl, log, keys, finished}) => ({bbl, log, keys, finished})
  for (const request of requests) {
    const expected = outcome(reference.run({...request, bib: text}))
    expect(outcome(style.run({...request, bib}))).toEqual(expected)
  }
}

const citing = (dice, keys, count) =>
  dice.times(count, () => ({cite: dice.times(dice.between(1, 4), () => dice.pick(keys))}))

test('a page gets the same from a style whatever pages came before', () => {
  const {style, bib} = readJob('paper')
  const keys = toDatabase(bib).entries.flatMap(({key}) => [key, key, key.toUpperCase()])
  expectRunsIndependent(style, bib, citing(createDice(1), keys, 40))
})

test('so it does from random programs', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const dice = createDice(seed)
    const {style, bib} = generators.programs(dice, 4)
    expectRunsIndependent(style, bib, citing(dice, ['a', 'B', 'c'], 8))
  }
})

test.each([
  ['a global that it reads', "s write$ title 's :="],
  ['a global that it only sets', 'title "x" = {"seen" \'s :=} {s write$} if$'],
  ['the interpreter', `{s write$ title 's :=} #1 swap$ 'skip$ if$`],
  [
    'a colon that change.case$ remembers',
    '" B" "t" change.case$ write$ author "t" change.case$ pop$'
  ],
  ['the numbers of characters', 'title "x" = {"é" chr.to.int$ pop$} {#233 int.to.chr$ write$} if$']
])('one entry affects the next through %s', (_, code) => {
  const bib = '@misc{a, title = {x}, author = {a:}}\n@misc{b, title = {y}, author = {b}}\n'
  const orders = [['a'], ['b'], ['a', 'b'], ['b', 'a'], ['b'], ['a', 'b']]
  const requests = orders.map((cite) => ({cite}))
  expectRunsIndependent(styleOf(`${code} newline$`), bib, requests)
})

test('the settings of each run count', () => {
  const style = styleOf('preamble$ write$ title title * write$ newline$')
  const settings = [
    {},
    {limits: {stringLength: 9}},
    {},
    {preambleLines: true},
    {limits: {outputSize: 9}}
  ]
  const bib = toDatabase('@preamble{"a\nb"}\n@misc{a, title = {Tides}}\n')
  const shared = compile(style)
  const results = settings.map((each) => shared.run({...each, bib, cite: ['a']}))
  expect(results.map(({finished, bbl}) => finished && bbl)).toEqual([
    'a bTidesTides\n',
    false,
    'a bTidesTides\n',
    'a\nb\nTidesTides\n',
    false
  ])
})
