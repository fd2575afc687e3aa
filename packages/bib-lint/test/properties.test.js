import {bibFormat} from 'bib-lint'
import {createQuickFormatter} from 'bib-lint/format'
import {fromBib, partsOf, toBib, toDatabase} from 'bib-parse'
import fc from 'fast-check'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {anyBib, runs, soundBib} from '../../bib-parse/test/arbitraries.js'
import {contents} from '../../bib-parse/test/helpers.js'
import {fix, format, lint, process} from './helpers.js'

const holds = (...property) => fc.assert(fc.property(...property), runs)

const layouts = fc.record({
  indent: fc.constantFrom(2, 0, 'tab'),
  align: fc.boolean(),
  trailingComma: fc.boolean(),
  sort: fc.constantFrom(false, true, ['-year', 'author'])
})

function valuesOf(text, types) {
  const values = []
  visit(fromBib(text), types, (node) => {
    for (const each of node.type === 'field' ? partsOf(node) : [node]) {
      values.push(toBib(each).replace(/\s+/g, ' ').trim())
    }
  })
  return values.sort()
}

test('no input makes a rule throw, and each message has a place', () => {
  holds(anyBib, (text) => lint(text, {preset: 'all'}).every(({line}) => line > 0))
})

test('fixing twice equals fixing once', () => {
  holds(anyBib, (text) => {
    const once = fix(text, {preset: 'all'})
    expect(fix(once, {preset: 'all'})).toBe(once)
  })
})

test('fixing a sound file keeps its keys, comments, links and math, and leaves it sound', () => {
  const protectedText = (text) => text.match(/\\url\{[^}]*\}|\$x_1\$/g) ?? []
  holds(soundBib, (text) => {
    fc.pre(!text.replaceAll('$x_1$', '').includes('$'))
    const fixed = fix(text, {rules: {'duplicate-field': 'off'}})
    expect(fromBib(fixed).data.messages).toEqual([])
    expect(Object.keys(contents(toDatabase(fixed)))).toEqual(
      Object.keys(contents(toDatabase(text)))
    )
    expect(valuesOf(fixed, ['lineComment', 'comment'])).toEqual(
      valuesOf(text, ['lineComment', 'comment'])
    )
    expect(protectedText(fixed)).toEqual(protectedText(text))
  })
})

test('formatting twice equals formatting once', () => {
  holds(anyBib, layouts, (text, layout) => {
    const once = format(text, layout)
    expect(format(once, layout)).toBe(once)
  })
})

test('formatting drops no comment, value or text that could not be read', () => {
  const kept = ['lineComment', 'comment', 'unparsed', 'field', 'preamble']
  holds(anyBib, layouts, (text, layout) => {
    expect(valuesOf(format(text, layout), kept)).toEqual(valuesOf(text, kept))
  })
})

test('formatting and sorting change nothing that an entry or a preamble says', () => {
  holds(anyBib, layouts, (text, layout) => {
    const [before, after] = [toDatabase(text), toDatabase(format(text, layout))]
    expect(contents(after)).toEqual(contents(before))
    expect(after.preamblesAsTyped).toEqual(before.preamblesAsTyped)
  })
})

test('a sound file can always be formatted', () => {
  holds(soundBib, layouts, (text, layout) => process(text, bibFormat, layout).messages.length === 0)
})

test('a piece at a time, a file is formatted as it is whole, or not at all', () => {
  // Each filler is longer than a piece.
  const filler = `\n\n@misc{filler, note = {${'tide '.repeat(4100)}}}`
  const files = fc.array(fc.oneof(soundBib, soundBib, anyBib), {minLength: 1, maxLength: 3})
  let formatted = 0
  holds(files, layouts, (texts, layout) => {
    const text = texts.join(`${filler}\n\n`)
    const quick = createQuickFormatter({...layout, sort: false})(text)
    if (quick === undefined) return
    expect(quick).toBe(format(text, {...layout, sort: false}))
    formatted++
  })
  expect(formatted).toBeGreaterThan(runs.numRuns / 4)
})
