import bibLint, * as api from 'bib-lint'
import bibParse, {bibStringify, partsOf} from 'bib-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {brief, fix, lint} from './helpers.js'

const {defineRule, recommended, rules} = api
const FAULTY = '@misc{a, year = 1}\n@misc{A, month = 13}'
const run = (text, ...plugins) =>
  unified().use(bibParse).use(plugins).use(bibStringify).processSync(text).messages

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual([
    'bibFormat',
    'default',
    'defineRule',
    'recommended',
    'rules'
  ])
})

test('the default is the recommended preset, with each rule’s own severity', () => {
  const messages = lint(FAULTY)
  expect(messages.map(({ruleId, fatal}) => [ruleId, fatal])).toEqual([
    ['duplicate-key', true],
    ['year', false],
    ['month', false]
  ])
  expect(brief(run(FAULTY, recommended))).toEqual(brief(messages))
})

test('a rule is a plugin, and can be set by itself or in the options', () => {
  expect(run(FAULTY, [rules.year, ['error', {latest: 2000}]])).toMatchObject([
    {ruleId: 'year', fatal: true}
  ])
  expect(brief(run(FAULTY, bibLint, [rules.year, 'off'], [rules.month, false]))).toEqual([
    'duplicate-key 2'
  ])
  expect(lint(FAULTY, {rules: {year: 0, month: 'off', 'duplicate-key': 'warn'}})).toMatchObject([
    {fatal: false}
  ])
})

test('a processor can be copied and used again', () => {
  const processor = unified().use(bibParse).use(bibLint).use(bibStringify).freeze()
  for (const each of [processor, processor, processor()])
    expect(each.processSync(FAULTY).messages).toHaveLength(3)
})

test.each([
  [{rules: {pagerange: 'off'}}, 'Unknown rule `pagerange`; did you mean `page-range`?'],
  [{rules: {year: 'loud'}}, 'Unknown severity "loud"'],
  [{rules: {year: {last: 1}}}, 'Unknown option `last` for the rule `year`; it has `latest`'],
  [{rules: {'unknown-type': {allow: 'x'}}}, 'must be of type array'],
  [{preset: 'strict'}, 'Unknown preset `strict`'],
  [{plugins: ['mine']}, 'made with `defineRule`']
])('the options %j are refused', (options, reason) => {
  expect(() => lint('', options)).toThrow(reason)
})

test('a rule of one’s own is set, disabled and fixed as the others are', () => {
  const noDraft = defineRule({
    id: 'no-draft',
    description: 'A note that says draft.',
    fixable: true,
    check({entries, report}) {
      for (const entry of entries) {
        if (entry.text('note') !== 'draft') continue
        const {start, end} = partsOf(entry.field('note'))[0].position
        const edit = {start: start.offset, end: end.offset, text: '{Preprint}'}
        report({reason: 'A draft', place: entry.node, fix: [edit]})
      }
    }
  })
  const bib = (note) =>
    `@misc{a, note = {${note}}}\n@misc{b, note = {draft}} % bib-lint-disable-line no-draft`
  const options = {plugins: [noDraft], rules: {'no-draft': 'error'}}
  expect(lint(bib('draft'), options)).toMatchObject([{ruleId: 'no-draft', line: 1, fatal: true}])
  expect(fix(bib('draft'), options)).toBe(bib('Preprint'))
})

test('after a fix the messages are about the new text', () => {
  const messages = lint('@misc{a, note = {x},\n note = {x} month = {May},\n year = 1}', {fix: true})
  expect(brief(messages)).toEqual(['year 2'])
})

test('files are linted together', () => {
  const files = [
    {path: 'a.bib', value: '@string{p = "P"}\n@misc{one, doi = {10.5555/x}, crossref = {three}}'},
    {
      path: 'b.bib',
      value: '@misc{ONE,}\n@misc{two, doi = {10.5555/x}, publisher = p}\n@misc{three,}'
    }
  ]
  const options = {files, rules: {'unused-macro': 'warn'}}
  expect(lint({...files[0]}, options)).toEqual([])
  expect(lint({...files[1]}, options)).toMatchObject([
    {ruleId: 'duplicate-key', file: 'b.bib', line: 1, reason: expect.stringContaining('a.bib:2:1')},
    {ruleId: 'duplicate-work', line: 2, reason: expect.stringContaining('a.bib:2:1')}
  ])
})

describe('comments', () => {
  const entry = (key) => `@misc{${key}, year = 1, month = 13}\n`

  test('turn rules off and on', () => {
    const bib = `% bib-lint-disable\n${entry('a')}% bib-lint-enable year\n${entry('b')}@comment{bib-lint-enable}
% bib-lint-disable year, doi -- checked by hand\n${entry('c')}`
    expect(brief(lint(bib))).toEqual(['year 4', 'month 7'])
  })

  test('cover the next entry, the next field or their own line', () => {
    const bib = `% bib-lint-disable-next
% Another comment.
@misc{a,
  year = 1}
@misc{b,
  % bib-lint-disable-next year
  year = 1,
  month = 13, % bib-lint-disable-line
  pages = {9--1}}
${entry('c')}`
    expect(brief(lint(bib))).toEqual(['page-range 9', 'year 10', 'month 10'])
  })
})
