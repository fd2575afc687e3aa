// @module-tag built
// No command loses or damages a file. All entries are invented.
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import * as fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {bin, inProject} from './in-project.js'

const BIB = '@misc{reed,author={Ada Reed},title={Gutters},year=2001}\n'
const LONG = Array.from({length: 900}, (_, key) => `@misc{k${key},title={T${key}},year=1}\n`).join(
  ''
)
const FILES = {
  'refs.bib': BIB,
  'copy.txt': BIB,
  'long.bib': LONG,
  'page.md': '[@reed]\n',
  'silent.md': '---\nbibliography: refs.bib\n---\n\nNo citation.\n',
  'job.aux': '\\citation{reed}\n\\bibdata{refs}\n\\bibstyle{plain}\n'
}

/** Runs a script, in which `bib` is the command. */
function shell(script, cwd) {
  const prelude = 'node=$0 bin=$1; bib() { "$node" "$bin" "$@"; };'
  return spawnSync('bash', ['-c', prelude + script, process.execPath, bin], {cwd, encoding: 'utf8'})
}

test.concurrent.each([
  ['render page.md -b copy.txt -o ./copy.txt', 'copy.txt'],
  ['render page.md -b copy.txt -o hard', 'copy.txt', 'hard'],
  ['render silent.md -o refs.bib', 'refs.bib'],
  ['extract refs.bib --pages page.md -o hard', 'refs.bib', 'hard'],
  ['extract refs.bib --pages page.md -o page.md', 'page.md'],
  ['bibtex job', 'refs.bib', 'job.bbl']
])('bib %s does not write over an input', (line, input, link) =>
  inProject(FILES, async ({bib, path, read}) => {
    if (link) fs.linkSync(path(input), path(link))
    expect(await bib(line)).toMatchObject({status: 2, stderr: expect.stringContaining('overwrite')})
    expect(read(input)).toBe(FILES[input])
  })
)

test.concurrent('a hard link stays one, whether the file grows or shrinks', () =>
  inProject({'a.bib': BIB, 'b.bib': `@misc{b,}${'\n'.repeat(99)}`}, async ({bib, path, read}) => {
    for (const name of ['a', 'b']) fs.linkSync(path(`${name}.bib`), path(name))
    expect((await bib('format a.bib b.bib a')).status).toBe(0)
    expect(read('a')).toContain('\n  title  = {Gutters},\n')
    expect(read('b')).toBe('@misc{b,\n}\n')
    expect(fs.readdirSync(path('.'))).toEqual(['a', 'a.bib', 'b', 'b.bib'])
  }))

test.concurrent('a save made since the file was read is kept, and other files go on', () => {
  // A rule runs between the reading and the writing.
  const config = `import {writeFileSync} from 'node:fs'
    import {defineRule} from '${new URL('../../bib-lint/dist/index.js', import.meta.url)}'
    const check = () => writeFileSync('a.bib', '% saved')
    export default {plugins: [defineRule({id: 'save', description: '', fixable: true, check})]}`
  const files = {
    'a.bib': '@misc{a,note={&}}',
    'b.bib': '@misc{b,note={&}}',
    'bib.config.mjs': config
  }
  return inProject(files, async ({bib, read}) => {
    const {status, stderr} = await bib('lint --fix .')
    expect([status, stderr]).toEqual([2, expect.stringContaining('changed since it was read')])
    expect([read('a.bib'), read('b.bib')]).toEqual(['% saved', '@misc{b,note={\\&}}'])
  })
})

test.concurrent.each([
  [
    'conflict markers',
    '@misc{z,\n<<<<<<< a\nnote={&}\n=======\nnote={b}\n>>>>>>> b\n}\n@misc{a,note={&}}'
  ],
  ['one line in two encodings', '@misc{a,note={K\xf6ln & Ko\xc5\xa1ice}}'],
  ['undeclared Shift-JIS', '@misc{a,note={\x83\x66\x81\x5b\x83\x5e\x82\xcc\x83\x5f\x83\x43 &}}']
])('a file with %s is never rewritten', (_, text) => {
  const bytes = Buffer.from(text, 'latin1')
  return inProject({'a.bib': bytes, 'p.md': '[@a]'}, async ({bib, read}) => {
    for (const line of ['lint --fix', 'format --sort', 'extract --pages p.md']) {
      expect(await bib(`${line} a.bib`)).toMatchObject({status: 1, stdout: ''})
      expect(read('a.bib', null)).toEqual(bytes)
    }
  })
})

test.concurrent('users’ text puts no control codes in a report', () =>
  inProject(
    {'a.bib': '@mi\x9bsc{k\x1b[2J,}\n@misc{k\x1b[2J,}', 'p.md': '\\cite{q\x1b]0;x\x07}'},
    async ({bib}) => {
      const lines = [
        'lint a.bib --pages p.md',
        'lint a.bib --report github',
        'render p.md -b a.bib',
        'lint \x1b[2J'
      ]
      for (const line of lines) {
        const {stdout, stderr} = await bib(line)
        const report = line.includes('github') ? stdout : stderr
        expect(report).toMatch(/^[\P{Cc}\n]+$/u)
      }
    }
  ))

test.concurrent('a closed pipe changes no status', () =>
  inProject({'a.bib': LONG}, async ({path}) => {
    const child = spawn(process.execPath, [bin, 'lint', path('a.bib')])
    child.stderr.destroy()
    expect(await once(child, 'exit')).toEqual([0, null])
  }))

describe.runIf(process.platform === 'linux')('when the system says no', () => {
  test.each([
    'bib render refs.bib > /dev/full',
    'bib lint refs.bib --json > /dev/full',
    'bib --help > /dev/full',
    'ulimit -f 4; bib format - < long.bib > out',
    'bib render refs.bib >> refs.bib',
    'bib render - --from bib -o copy.txt < copy.txt'
  ])('%s gives a message and status 2', (script) =>
    inProject(FILES, ({path}) => {
      const {status, stderr} = shell(script, path('.'))
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^bib: .*\n$/)])
    })
  )

  test('a report that cannot be written gives status 2', () =>
    inProject(FILES, ({path}) => {
      expect(shell('bib lint refs.bib 2> /dev/full', path('.')).status).toBe(2)
    }))

  test.each([
    'bib format long.bib',
    'ln long.bib hard; bib format long.bib; rm hard',
    'bib render long.bib -o copy.txt'
  ])('a write that fails keeps the old file: %s', (script) =>
    inProject(FILES, ({path, read}) => {
      expect(shell(`ulimit -f 30; ${script}`, path('.')).stderr).toContain('file too large')
      expect([read('long.bib'), read('copy.txt')]).toEqual([LONG, BIB])
      expect(fs.readdirSync(path('.'))).toEqual(Object.keys(FILES).sort())
    })
  )

  test('an output may be a link to a new file, or standard output', () =>
    inProject(FILES, ({path, read}) => {
      shell('ln -s new link; bib render refs.bib -o link', path('.'))
      shell('{ echo A; bib render refs.bib -o /dev/stdout; echo Z; } > all', path('.'))
      expect(read('all')).toBe(`A\n${read('new')}Z\n`)
    }))

  test.runIf(process.getuid?.() === 0)('the owner stays', () =>
    inProject(FILES, async ({bib, path}) => {
      fs.chownSync(path('refs.bib'), 1234, 5678)
      expect((await bib('format refs.bib')).stderr).toContain('written')
      expect(fs.statSync(path('refs.bib'))).toMatchObject({uid: 1234, gid: 5678})
    })
  )
})
