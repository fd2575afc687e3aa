// @module-tag built
import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from './helpers.js'

const from = (name) => JSON.stringify(import.meta.resolve(name))
const PRELUDE = `
  import {compile} from ${from('@mdx-js/mdx')}
  import bibtex from ${from('remark-bibtex')}
  import parse from ${from('remark-parse')}
  import stringify from ${from('remark-stringify')}
  import {unified} from ${from('unified')}
  import {reporter} from ${from('vfile-reporter')}
  const options = {bibliographyText: '@misc{a, title = {Invented}}'}
  const mdx = (more) => compile('[@typo]', {remarkPlugins: [[bibtex, {...options, ...more}]]})
  const markdown = (data = {}) =>
    unified().use(parse).use(bibtex, options).use(stringify).process({value: '[@typo]', data})
`
const [OWN, TOOL] = ['build.mjs', 'node_modules/tool/cli.mjs']

test.each([
  ['MDX whose caller drops the file', OWN, 'await mdx()', 1],
  ['MDX whose caller reports', OWN, 'console.error(reporter(await mdx()))', 1],
  ['MDX, when turned off', OWN, 'await mdx({printMessages: false})', 0],
  ['a tool that drops the file', TOOL, 'await markdown(); process.exit()', 1],
  ['a tool that reports', TOOL, 'console.error(String((await markdown()).messages))', 1],
  ['remark-cli, which reports at the end', TOOL, 'await markdown({unifiedEngineGiven: true})', 0],
  ['a user’s own pipeline', OWN, 'await markdown()', 0],
  [
    'a server, which does not exit',
    OWN,
    `await mdx()
     setInterval(() => {}, 1000)
     console.warn = (line) => process.stderr.write(line, () => process.kill(process.pid))`,
    1
  ]
])('a warning in %s', (_, name, code, times) => {
  const folder = folderWith({[name]: PRELUDE + code})
  const env = {...process.env, NODE_ENV: 'production'}
  const {stderr} = spawnSync(process.execPath, [join(folder, name)], {
    env,
    encoding: 'utf8',
    timeout: 50_000
  })
  expect(stderr).not.toContain('Error')
  expect(stderr.match(/no entry `typo`/g) ?? []).toHaveLength(times)
})
