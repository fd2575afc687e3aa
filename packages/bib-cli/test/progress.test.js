import {expect, test} from 'vitest'
import {createProgress} from '../src/io/progress.js'

function watch(isTTY, times) {
  const written = []
  let now = 0
  const progress = createProgress({isTTY, write: (text) => written.push(text)}, () => now)
  for (now of times) progress.update('Reading', now, 2000)
  progress.clear()
  return written
}

test('appears after a second, redraws ten times a second, and is erased', () => {
  expect(watch(true, [500, 1000, 1050, 1500])).toEqual([
    '\r\x1b[KReading… 50%',
    '\r\x1b[KReading… 75%',
    '\r\x1b[K'
  ])
})

test('prints nothing for short work, or off a terminal', () => {
  expect(watch(true, [999])).toEqual([])
  expect(watch(false, [1500])).toEqual([])
})
