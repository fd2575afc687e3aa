// @module-tag built
import {chmodSync, lstatSync, readdirSync, statSync, symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {inProject} from './in-project.js'

const TYPED = '@misc{b,year=1,title={Été}}\n@misc{a,}\n'
const FORMATTED = '@misc{b,\n  title = {Été},\n  year  = 1,\n}\n\n@misc{a,\n}\n'

test.concurrent('--check changes nothing, and passes once the file is formatted', () =>
  inProject({'a.bib': TYPED}, async ({bib, read}) => {
    expect(await bib('format --check a.bib')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not formatted')
    })
    expect(read('a.bib')).toBe(TYPED)
    expect((await bib('format a.bib')).status).toBe(0)
    expect(read('a.bib')).toBe(FORMATTED)
    expect((await bib('format --check a.bib')).status).toBe(0)
  }))

test.concurrent('replaces the file whole, keeping its encoding, its mode and a link to it', () => {
  const store = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  return inProject({'real/a.bib': store(TYPED)}, async ({bib, path, read}) => {
    chmodSync(path('real/a.bib'), 0o640)
    symlinkSync('real/a.bib', path('link.bib'))
    const {ino} = statSync(path('real/a.bib'))
    await bib('format link.bib')
    expect(read('real/a.bib', null)).toEqual(store(FORMATTED))
    expect(lstatSync(path('link.bib')).isSymbolicLink()).toBe(true)
    expect(statSync(path('real/a.bib')).mode & 0o777).toBe(0o640)
    expect(statSync(path('real/a.bib')).ino).not.toBe(ino)
    expect(readdirSync(path('real'))).toEqual(['a.bib'])
  })
})

test.concurrent('formats standard input by the config file and the flags', () =>
  inProject({'bib.config.json': '{"format": {"indent": 4, "sort": true}}'}, async ({bib}) => {
    expect(await bib('format - --indent 1 --no-align', TYPED)).toEqual({
      status: 0,
      stdout: '@misc{a,\n}\n\n@misc{b,\n title = {Été},\n year = 1,\n}\n',
      stderr: ''
    })
    expect(await bib('format - --indent wide', TYPED)).toMatchObject({status: 2, stdout: ''})
  }))

test.concurrent('says what it could not parse, and keeps it', () =>
  inProject({'a.bib': '@misc{a,year={1} ???}'}, async ({bib, read}) => {
    expect(await bib('format a.bib')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Cannot read')
    })
    expect(read('a.bib')).toBe('@misc{a,year={1} ???}\n')
  }))
