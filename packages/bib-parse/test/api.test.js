import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import * as api from 'bib-parse'
import * as node from 'bib-parse/node'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const fixture = fileURLToPath(
  new URL('../../../test/fixtures/exports/by-hand.bib', import.meta.url)
)

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual([
    'BibReader',
    'adaptEntry',
    'adaptEntryValues',
    'bibStringify',
    'decode',
    'default',
    'defaultLimits',
    'encode',
    'findNameFaults',
    'fromBib',
    'htmlToTex',
    'isFamilyFirst',
    'mendNames',
    'monthMacros',
    'monthNames',
    'nameFields',
    'parseDate',
    'parseMonth',
    'partsOf',
    'readBib',
    'splitNameList',
    'splitNames',
    'toBib',
    'toDatabase',
    'toTeX'
  ])
  expect(Object.keys(node).sort()).toEqual(['readBibFile', 'streamBibFile'])
})

test('the plugins give text back as text, and other encodings as the same bytes', () => {
  const processor = unified().use(api.default).use(api.bibStringify)
  const text = '@misc{a, title = {Été}'
  expect(processor.processSync(text).value).toBe(text)
  for (const bytes of [Buffer.from(text, 'latin1'), Buffer.from(`\uFEFF${text}`, 'utf16le')]) {
    expect(Buffer.from(processor.processSync({value: bytes}).value)).toEqual(bytes)
  }
})

test('the plugin names the file in messages', () => {
  const tree = unified().use(api.default).parse({path: 'refs.bib', value: '@misc{,}'})
  expect(tree.data.messages[0]).toMatchObject({file: 'refs.bib', source: 'bib-parse'})
})

test('toTeX gives the preambles, then a command for each entry', () => {
  const bib = '@misc{b,} @string{x = "\\relax"} @preamble{x # " 1"} @misc{A,} @misc{B,}'
  expect(api.toTeX(bib)).toBe('\\relax 1\n\\ProcessBibTeXEntry{b}\n\\ProcessBibTeXEntry{A}\n')
})

test('a file is read whole or as a stream', async () => {
  const whole = node.readBibFile(fixture)
  const {items, reader} = node.streamBibFile(fixture)
  const keys = []
  for await (const item of items) keys.push(item.key)
  expect(keys).toEqual(['reed1999', 'open2000', 'next2001', undefined])
  expect(whole.items.map(({key}) => key)).toEqual(keys)
  expect([whole.status, reader.status, whole.messages[0].file]).toEqual(['error', 'error', fixture])
  await expect(node.streamBibFile(`${fixture}.absent`).items.next()).rejects.toThrow('ENOENT')
})

test('`-` is standard input', {tags: ['built']}, () => {
  const code = `import {readBibFile} from 'bib-parse/node'
    const {items, messages} = readBibFile('-')
    console.log(items[0].key, messages[0].file)`
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  const options = {cwd, input: '@misc{piped, a = b}', encoding: 'utf8'}
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', code], options)).toBe(
    'piped <stdin>\n'
  )
})

test('dates are checked against the calendar', () => {
  expect(api.parseDate('2024-02-29/..')).toEqual({
    start: {year: 2024, month: 2, day: 29},
    isRange: true
  })
  for (const text of ['2023-02-29', '2021-13', '21-06', '/', '2019/2020/2021', 'June 2021']) {
    expect(api.parseDate(text)).toBeUndefined()
  }
})
