import {fromBib, toDatabase} from 'bib-parse'
import {compile} from 'bst-vm'
import {describe, expect, test} from 'vitest'
import {ENGINES, evaluate, styleOf} from './helpers.js'
import {databases, fixtureNames, readFixture, readJob} from './jobs.js'

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1')

describe.each(ENGINES)('the %s gives what BibTeX gave', (engine) => {
  test.each(fixtureNames())('%s', (name) => {
    const job = readJob(name)
    const style = compile(job.style, {path: 'style.bst', exact: true, engine})
    const {bytes, logBytes} = style.run({...job, bib: databases(job)})
    expect(latin1(bytes)).toBe(readFixture(name, 'bibtex.bbl', 'latin1'))
    expect(latin1(logBytes)).toBe(readFixture(name, 'bibtex.log', 'latin1'))
  })
})

test.each([true, false])('takes every form of database (exact: %s)', (exact) => {
  const {style, bib, cite} = readJob('paper')
  const text = bib.toString()
  const [macros, entries] = text.split(/(?=@article\{reed,)/)
  const forms = [text, bib, {path: 'a.bib', value: bib}, fromBib(text), toDatabase(text)]
  for (const form of [...forms, [toDatabase(macros), entries]]) {
    const {bbl} = compile(style, {exact}).run({bib: form, cite})
    expect(bbl).toBe(readFixture('paper', 'bibtex.bbl', 'utf8'))
  }
})

test('counts text as its UTF-8 bytes, and gives text back', () => {
  const exact = {exact: true}
  expect(evaluate('title text.length$ int.to.str$', 'Été', exact)).toBe('5')
  expect(evaluate('title "u" change.case$', 'Été', exact)).toBe('ÉTé')
  expect(evaluate('title #1 "{f.~}{vv~}{ll}" format.name$', 'Émile Zorn', exact)).toBe('Émile Zorn')
})

test('keeps bytes that are no UTF-8', () => {
  const bib = Buffer.from('@misc{a, title = {Caf\xe9}}\n', 'latin1')
  const {bytes, bbl} = compile(styleOf('title write$ newline$'), {exact: true}).run({bib})
  expect(latin1(bytes)).toBe('Caf\xe9\n')
  expect(bbl).toBe('Café\n')
})

test('places a fault of the database as an editor counts lines', () => {
  const bib = {path: 'a.bib', value: '@misc{é,\r\n  title "x"}\r\n'}
  const {messages, errors} = compile(styleOf(''), {exact: true}).run({bib})
  expect(errors).toBe(1)
  expect(messages).toMatchObject([
    {ruleId: 'syntax', file: 'a.bib', line: 2, column: 9, entry: 'é'}
  ])
})
