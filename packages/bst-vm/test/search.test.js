import {mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {searchPath, searchTex} from 'bst-vm/node'
import {afterAll, afterEach, expect, test, vi} from 'vitest'

const cwd = mkdtempSync(join(tmpdir(), 'bst-vm-'))
const at = (name) => join(cwd, name)
for (const name of [
  'a.bib',
  'one/a.bib',
  'tree/x/y/b.bib',
  'tree/.hidden/c.bib',
  'bin/kpsewhich'
]) {
  mkdirSync(dirname(at(name)), {recursive: true})
  // As a program, it finds only `known.bst`.
  writeFileSync(at(name), '#!/bin/sh\n[ "$2 $3" = "-- known.bst" ] && echo /tex/known.bst\n', {
    mode: 0o755
  })
}
symlinkSync(at('tree'), at('tree/x/loop'))

afterEach(() => vi.unstubAllEnvs())
afterAll(() => rmSync(cwd, {recursive: true}))

function search(name, ...folders) {
  vi.stubEnv('BIBINPUTS', folders.join(delimiter))
  return searchPath(name, {variable: 'BIBINPUTS', cwd})
}

test('tries the folders in order, and `cwd` at an empty item or last', () => {
  expect(search('a.bib', 'none', 'one').path).toBe(at('one/a.bib'))
  expect(search('a.bib', '', 'one').path).toBe(at('a.bib'))
  expect(search('a.bib', 'none').path).toBe(at('a.bib'))
  expect(search('./a.bib', 'one').path).toBe(at('a.bib'))
})

test('searches below a folder that ends in two slashes', () => {
  expect(search('b.bib', 'tree').path).toBeUndefined()
  expect(search('b.bib', 'tree//').path).toBe(at('tree/x/y/b.bib'))
})

test('says where it looked', () => {
  expect(search('c.bib', 'one', 'tree//')).toEqual({
    path: undefined,
    searched: ['one/c.bib', 'tree/**/c.bib', 'c.bib'].map(at)
  })
})

test('takes no folder for a file', () => {
  expect(search('one').path).toBeUndefined()
})

test('asks kpsewhich, if there is one', () => {
  vi.stubEnv('PATH', at('bin'))
  expect(searchTex('known.bst')).toBe('/tex/known.bst')
  expect(searchTex('other.bst')).toBeUndefined()
  vi.stubEnv('PATH', at('one'))
  expect(searchTex('known.bst')).toBeUndefined()
})
