import {posix, win32} from 'node:path'
import {expect, test} from 'vitest'
import {relativeInside, splitPattern, toSlashes} from '../src/io/paths.js'

test.each([
  ['C:\\site', 'c:\\site\\docs\\a.md', 'docs\\a.md'],
  ['C:\\site', 'C:\\site\\..notes\\a.md', '..notes\\a.md'],
  ['C:\\site', 'C:\\site-old\\a.md', undefined],
  ['C:\\site', 'D:\\site\\a.md', undefined],
  ['\\\\host\\share', '\\\\host\\other\\a.md', undefined]
])('on Windows, from %s to %s is %s', (folder, path, steps) => {
  expect(relativeInside(folder, path, win32)).toBe(steps)
})

test('a backslash parts folders only on Windows', () => {
  expect([toSlashes('a\\b', win32), toSlashes('a\\b', posix)]).toEqual(['a/b', 'a\\b'])
})

test.each([
  ['C:\\Work (old)\\**\\*.bib', win32, 'C:\\Work (old)', '**/*.bib'],
  ['C:/Work (old)/*.bib', win32, 'C:\\Work (old)', '*.bib'],
  ['\\\\host\\share\\[id]\\*.md', win32, '\\\\host\\share\\[id]', '*.md'],
  ['..\\[id]\\{a,b}\\*.md', win32, '..\\[id]', '{a,b}/*.md'],
  ['/app/[id]/\\*.md', posix, '/app/[id]', '\\*.md'],
  ['*.bib', posix, '.', '*.bib']
])('the folders of %s mean themselves', (pattern, platform, folder, glob) => {
  const isFolder = (path) => !/[*{]/.test(path)
  expect(splitPattern(pattern, isFolder, platform)).toEqual({folder, glob})
})
