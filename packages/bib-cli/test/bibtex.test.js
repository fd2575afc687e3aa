// @module-tag built
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {describe, expect, test} from 'vitest'
import {cases} from './fixtures/bibtex/cases.js'
import {comparable, runCase} from './fixtures/bibtex/run-case.js'

const BIB = [process.execPath, fileURLToPath(new URL('../dist/bin.js', import.meta.url)), 'bibtex']
const recorded = JSON.parse(readFileSync(new URL('fixtures/bibtex/bibtex.json', import.meta.url)))

/** Runs a style of one function, with no TeX installation in reach. */
function run(code, flags = [], style = 'style') {
  const files = {
    'job.aux': `\\citation{*}\n\\bibdata{refs}\n\\bibstyle{${style}}\n`,
    'refs.bib': '@preamble{"a\n b"}\n@misc{key, title = {Été}, author = {Ada Reed}}\n',
    'style.bst': `ENTRY {title} {} {} STRINGS {s}\nFUNCTION {misc} {${code}}\nREAD\nITERATE {misc}\n`
  }
  return runCase(BIB, {files, args: [...flags, 'job'], env: {PATH: ''}})
}

describe('does what BibTeX did', () => {
  test.each(Object.keys(cases))('%s', (name) => {
    expect(comparable(runCase(BIB, cases[name]))).toEqual(recorded[name])
  })
})

test('falls back on the built-in styles', () => {
  const {status, bbl} = run('', [], 'plain')
  expect(status).toBe(0)
  expect(bbl).toMatch(/\\bibitem\{key\}\nAda Reed\./)
})

test('opens a style by its whole name, as BibTeX does', () => {
  const files = {
    'job.aux': '\\citation{*}\n\\bibdata{refs}\n\\bibstyle{OLD.BST}\n',
    'refs.bib': '',
    'OLD.BST': 'ENTRY {a} {} {} FUNCTION {go} {"old" write$ newline$} READ EXECUTE {go}\n'
  }
  expect(runCase(BIB, {files, args: ['job'], env: {PATH: ''}})).toMatchObject({bbl: 'old\n'})
})

test('takes options that BibTeX lacks', () => {
  const code = `preamble$ write$ title text.length$ int.to.str$ "${' x'.repeat(50)}" * write$ newline$`
  const {bbl} = run(code, ['--preamble-lines', '--unicode', '--no-wrap'])
  expect(bbl).toBe(`a\n b\n3${' x'.repeat(50)}\n`)
})

test('suggests the old dialect, and runs it', () => {
  const code = `'s "old" := s write$ newline$`
  expect(run(code)).toMatchObject({status: 2, stderr: expect.stringContaining('--dialect=0.98')})
  expect(run(code, ['--dialect=0.98'])).toMatchObject({status: 0, bbl: 'old\n'})
})

test('traces to standard error', () => {
  const {stdout, stderr} = run('#7 top$', ['-terse', '--trace'])
  expect(stdout).toBe('7\n')
  expect(stderr).toMatch(/^ +2 +#7 +key \[\]\n +2 +top\$ +key \[#7\]\n$/)
})

test('stops at a limit with status 3', () => {
  const {status, stdout} = run('{#1} {} while$', ['--limit', 'steps=5000'])
  expect(status).toBe(3)
  expect(stdout).toMatch(/the limit `steps` is 5000.*\n\(That was a fatal error\)\n$/)
})

test.each([
  ['-min-crossrefs=x', 'whole number'],
  ['--limit=speed=1', 'no limit `speed`'],
  ['--dialect=1', '0.99 or 0.98'],
  ['-fast', '--fast'],
  ['second-job', 'exactly one']
])('refuses %s with status 1', (flag, words) => {
  expect(run('', [flag])).toMatchObject({status: 1, stderr: expect.stringContaining(words)})
})
