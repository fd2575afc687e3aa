// @module-tag built
// What the script does in a browser is checked by test/examples/cards.mjs.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {runInNewContext} from 'node:vm'
import {gzipSync} from 'node:zlib'
import {expect, test} from 'vitest'

const readScript = () =>
  readFileSync(createRequire(import.meta.url).resolve('remark-bibtex/client'), 'utf8')

test('is under 4 kB gzipped', () => {
  expect(gzipSync(readScript()).length).toBeLessThan(4000)
})

test('stands alone as a classic script, and leaves no globals', () => {
  const globals = {}
  const script = readScript()
  runInNewContext(script, globals)
  expect(globals).toEqual({})
  expect(script).not.toMatch(/<\/script|<!--/i)
})

test('can be imported on a server', async () => {
  expect(Object.keys(await import('remark-bibtex/client'))).toEqual([])
})
