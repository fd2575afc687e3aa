import {compile} from 'bst-vm'
import {describe, expect, test} from 'vitest'
import {ENGINES, ruleIds, styleOf} from './helpers.js'

const bib = '@misc{a, title = {x}}\n'
const forever = (body) => `{#1} {${body}} while$`
const doubling = Array.from({length: 60}, (_, n) => `FUNCTION {f${n + 1}} {f${n} f${n}}`).join('\n')

function expectStopped(result, ruleId) {
  expect(result.finished).toBe(false)
  expect(result.messages.at(-1)).toMatchObject({ruleId, fatal: true, source: 'bst-vm'})
}

describe.each(ENGINES)('the %s stops', (engine) => {
  test.each([
    ['an empty loop', styleOf(forever('')), 'limit-steps'],
    ['a loop of built-ins', styleOf("'entry.max$ 'skip$ while$"), 'limit-steps'],
    ['a loop of warnings', styleOf(forever('"x" warning$')), 'limit-steps'],
    ['a loop of faults', styleOf(forever('pop$')), 'limit-steps'],
    ['a loop that writes', styleOf(forever('"words " write$')), 'limit-steps'],
    ['calls that double', styleOf('f60', `\nFUNCTION {f0} {skip$}\n${doubling}`), 'limit-steps'],
    ['a string that doubles', styleOf(`"x" ${forever('duplicate$ *')}`), 'limit-string-length'],
    [
      'a stack of long strings',
      styleOf(`"${'x'.repeat(2e5)}" ${forever('duplicate$ "x" *')}`),
      'limit-string-length'
    ],
    ['a growing stack', styleOf(forever('#1')), 'limit-stack-depth'],
    ['a type that calls itself', styleOf('call.type$'), 'limit-call-depth'],
    [
      'a block that calls itself',
      styleOf("{duplicate$ #1 swap$ 'skip$ if$} duplicate$ #1 swap$ 'skip$ if$"),
      'limit-call-depth'
    ],
    ['a million open braces', styleOf('{'.repeat(1e6)), 'limit-brace-depth']
  ])('%s', (_, style, ruleId) => {
    expectStopped(compile(style, {engine}).run({bib, limits: {steps: 1e6}}), ruleId)
  })
})

test('the default limits stop a loop, and say where it is', () => {
  const result = compile(styleOf(forever('')), {path: 'loop.bst'}).run({bib})
  expectStopped(result, 'limit-steps')
  expect(result.messages[0]).toMatchObject({file: 'loop.bst', entry: 'a'})
  expect(result.messages[0].reason).toMatch(/`steps` is 30000000, for entry `a`/)
})

test('the steps of a run grow with its entries, but not with its commands', () => {
  const busy = `#100 'i := {i} {i #1 - 'i :=} while$`
  const many = Array.from({length: 500}, (_, key) => `@misc{k${key},}`).join('\n')
  const limits = {steps: 1e6}
  expect(compile(styleOf(busy)).run({bib: many, limits}).finished).toBe(true)
  const repeated = styleOf(busy) + 'ITERATE {misc}\n'.repeat(5000)
  expectStopped(compile(repeated).run({bib, limits}), 'limit-steps')
})

test('an entry with thousands of authors gets more steps', () => {
  const style = compile(styleOf(`#30000 'i := {i} {i #1 - 'i :=} while$`), {limits: {steps: 1e5}})
  expectStopped(style.run({bib}), 'limit-steps')
  expect(style.run({bib: `@misc{a, author = {${'A. Reed and '.repeat(3000)}}}`}).finished).toBe(
    true
  )
})

test('limits can be lowered, raised and lifted', () => {
  const style = compile(styleOf('"12345" "67890" * write$ newline$'), {limits: {stringLength: 9}})
  expectStopped(style.run({bib}), 'limit-string-length')
  const raised = {stringLength: 10, steps: Number.POSITIVE_INFINITY}
  expect(style.run({bib, limits: raised}).bbl).toBe('1234567890\n')
  expectStopped(style.run({bib, limits: {...raised, outputSize: 9}}), 'limit-output-size')
  expectStopped(compile(styleOf(''), {limits: {fileSize: 9}}).run({bib}), 'limit-file-size')
  expectStopped(compile(styleOf(''), {limits: {entrySlots: 4}}).run({bib}), 'limit-entry-slots')
})

test('a host that runs out of its own stack gives a message too', () => {
  const limits = {callDepth: Number.POSITIVE_INFINITY}
  expectStopped(compile(styleOf('call.type$')).run({bib, limits}), 'limit-call-depth')
})

test('work in branches and in small functions is counted', () => {
  const copies = 's "a" * empty$ pop$ '.repeat(10)
  const body = `i #1 + 'i := i int.to.str$ write$ newline$ #1 {copy} 'skip$ if$`
  const style = styleOf(forever(body), `\nFUNCTION {copy} {${copies}}`)
  const rounds = ENGINES.map((engine) => {
    return compile(style, {engine})
      .run({bib, limits: {steps: 1e5}})
      .bbl.split('\n').length
  })
  expect(Math.max(...rounds) / Math.min(...rounds)).toBeLessThan(1.5)
})

test('a style may have any number of variables', () => {
  const names = Array.from({length: 70_000}, (_, index) => `v${index}`).join(' ')
  const style = styleOf("#7 'v69999 := v69999 int.to.str$ write$ newline$", ` INTEGERS {${names}}`)
  expect(compile(style).run({bib}).bbl).toBe('7\n')
})

test.each([true, false])('an entry may have millions of groups (exact: %s)', (exact) => {
  const groups = (depth) => (depth > 0 ? `{${groups(depth - 1)}}`.repeat(60) : '')
  const large = `@misc{a,\n${`other = {${groups(3)}},\n`.repeat(12)}title = {x}\n}\n`
  const style = compile(styleOf('title write$ newline$'), {exact})
  for (const cite of [['*'], ['a']]) expect(style.run({bib: large, cite}).bbl).toBe('x\n')
})

test('lists only so many messages, and logs them all', () => {
  const result = compile(styleOf('"x" warning$ '.repeat(9))).run({bib, limits: {messages: 2}})
  expect(ruleIds(result)).toEqual(['style-warning', 'style-warning', 'limit-messages'])
  expect(result).toMatchObject({warnings: 9, finished: true, log: 'Warning--x\n'.repeat(9)})
})

describe('exact mode bounds a database', () => {
  const style = compile(styleOf('title write$ newline$'), {exact: true})

  test('whose macros double each other', () => {
    const macros = Array.from({length: 60}, (_, n) => `@string{m${n + 1} = m${n} # m${n}}\n`)
    const result = style.run({bib: {path: 'a.bib', value: `@string{m0 = "x"}\n${macros.join('')}`}})
    expectStopped(result, 'limit-string-length')
    expect(result.messages[0]).toMatchObject({file: 'a.bib', line: 23})
  })

  test('that is too large', () => {
    expectStopped(style.run({bib, limits: {fileSize: 9}}), 'limit-file-size')
  })

  test('of a million open braces', () => {
    expect(ruleIds(style.run({bib: `@odd{a, title = ${'{'.repeat(1e6)}`}))).toContain('syntax')
  })
})

test.each([true, false])('names such as __proto__ are ordinary (exact: %s)', (exact) => {
  const style = `ENTRY {__proto__} {} {} MACRO {tostring} {"text"}
    FUNCTION {constructor} {cite$ __proto__ * write$ newline$} READ ITERATE {call.type$}`
  const run = {bib: '@constructor{__proto__, __proto__ = toString}', cite: ['__proto__', 'valueOf']}
  const result = compile(style, {exact}).run(run)
  expect(result.bbl).toBe('__proto__text\n')
  expect(ruleIds(result)).toEqual(['unknown-key'])
})
