import {mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join, win32} from 'node:path'
import {searchPath, searchTex} from 'bst-vm/node'
import {afterAll, afterEach, expect, test, vi} from 'vitest'
import {expandName, readPathList} from '../src/search/path-list.ts'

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
symlinkSync(at('tree'), at('tree/x/loop'), 'junction')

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

test.each([
  ['tree//y'],
  ['tree//x//'],
  ['tree/{w,{z,x}}/y'],
  ['none;tree/x/y'],
  ['none,!!tree/x/y'],
  ['$TREE/y'],
  [`\${TREE}\${UNSET}/y`],
  ['~/tree/x/y']
])('finds a file along %s', (list) => {
  vi.stubEnv('TREE', '$TOP/x')
    .stubEnv('TOP', 'tree')
    .stubEnv('HOME', cwd)
    .stubEnv('USERPROFILE', cwd)
  expect(search('b.bib', list).path).toBe(at('tree/x/y/b.bib'))
})

test('takes a name in another letter case', () => {
  expect(search('B.BIB', 'tree//').path.toLowerCase()).toBe(at('tree/x/y/b.bib').toLowerCase())
})

test('ends when a variable names itself', () => {
  expect(search('b.bib', 'one', '$BIBINPUTS/z').path).toBeUndefined()
})

test('reads drives, backslashes and servers on Windows', () => {
  const BSTINPUTS = String.raw`C:\styles;d:\{a,b}\\sub;\\server\share\bst//;E://;~\tex;$WORK\bst;own;`
  const system = {env: {BSTINPUTS, WORK: 'F:'}, home: () => 'C:\\Users\\ada', path: win32}
  expect(readPathList('BSTINPUTS', 'C:\\paper', system)).toEqual([
    ['C:\\styles'],
    ['d:\\a', 'sub'],
    ['d:\\b', 'sub'],
    ['\\\\server\\share\\bst', ''],
    ['E:\\', ''],
    ['C:\\Users\\ada\\tex'],
    ['F:\\bst'],
    ['C:\\paper\\own'],
    ['C:\\paper']
  ])
  expect(win32.normalize(expandName('~\\a.bib', system))).toBe('C:\\Users\\ada\\a.bib')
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

// The stand-in for kpsewhich is a shell script.
test.skipIf(process.platform === 'win32')('asks kpsewhich, if there is one', () => {
  vi.stubEnv('PATH', at('bin'))
  expect(searchTex('known.bst')).toBe('/tex/known.bst')
  expect(searchTex('other.bst')).toBeUndefined()
  vi.stubEnv('PATH', at('one'))
  expect(searchTex('known.bst')).toBeUndefined()
})
