import {posix, win32} from 'node:path'
import {expect, test} from 'vitest'
import {splitPattern} from '../src/io/pattern.js'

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
