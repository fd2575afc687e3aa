import {posix, win32} from 'node:path'
import {isInside, relativeInside, toSlashes} from 'bib-util/paths'
import {expect, test} from 'vitest'

test.each([
  ['C:\\site', 'c:\\site\\docs\\a.md', 'docs\\a.md'],
  ['C:\\site', 'C:/site/docs/a.md', 'docs\\a.md'],
  ['C:\\site', 'C:\\site\\', ''],
  ['C:\\site', 'C:\\site\\..notes\\a.md', '..notes\\a.md'],
  ['C:\\site', 'C:\\site\\docs\\..\\..\\a.md', undefined],
  ['C:\\site', 'C:\\site-old\\a.md', undefined],
  ['C:\\site', 'D:\\site\\a.md', undefined],
  ['\\\\host\\share', '\\\\host\\other\\a.md', undefined]
])('on Windows, from %s to %s is %s', (folder, path, steps) => {
  expect(relativeInside(folder, path, win32)).toBe(steps)
  expect(isInside(path, folder, win32)).toBe(steps !== undefined)
})

test('a backslash parts folders only on Windows', () => {
  expect([toSlashes('a\\b', win32), toSlashes('a\\b', posix)]).toEqual(['a/b', 'a\\b'])
})
