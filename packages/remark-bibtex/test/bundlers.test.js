// @module-tag built
import {mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {compileSync} from '@mdx-js/mdx'
import remarkBibtex from 'remark-bibtex'
import {withBibtex} from 'remark-bibtex/next'
import {afterAll, afterEach, expect, test, vi} from 'vitest'

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bundlers-')))
const [site, own] = ['site.bib', 'own.bib'].map((name) => join(folder, name))
for (const path of [site, own]) writeFileSync(path, '@misc{a, title = {Invented}}')
const options = {bibliography: site, root: folder}

afterAll(() => rmSync(folder, {recursive: true}))
afterEach(() => vi.unstubAllEnvs())

/** Runs a loader as a bundler does. */
async function load(use, source, more = {}) {
  const seen = {dependencies: [], cacheable: true}
  const context = {
    resourcePath: join(folder, 'page.mdx'),
    getOptions: () => use.options,
    addDependency: (path) => seen.dependencies.push(path),
    cacheable: (flag) => Object.assign(seen, {cacheable: flag}),
    ...more
  }
  expect(await createRequire(import.meta.url)(use.loader).call(context, source)).toBe(source)
  return seen
}

test.each([
  ['[@a]', [site], true],
  ['No citation.', [], true],
  ['---\nbibliography: own.bib\n---\n<X>\n    [@a]\n</X>', [own], true],
  ['[@a]\n\n```bibliography\nbibliography: own.bib\n```', [site, own], true],
  ['---\nbibliography: lost.bib\n---\n[@a]', [], false]
])('the bundler learns what %j reads', async (source, dependencies, cacheable) => {
  const {rules} = withBibtex({webpack: () => ({module: {rules: [{use: [mdxLoader()]}]}})}).webpack(
    {}
  ).module
  expect(await load(rules[0].use[1], source)).toEqual({dependencies, cacheable})
})

const mdxLoader = () => ({loader: 'mdx', options: {remarkPlugins: [['unified-bibtex', options]]}})

test('withBibtex joins the MDX rule of Turbopack', async () => {
  vi.stubEnv('TURBOPACK', '1')
  const rules = {'*': [{loaders: [mdxLoader()]}], '*.svg': {loaders: ['svg']}}
  const {turbopack} = withBibtex({turbopack: {rules}, webpack: (config) => config})
  expect(turbopack.rules['*.svg'].loaders).toEqual(['svg'])
  expect((await load(turbopack.rules['*'][0].loaders[1], '@a')).dependencies).toEqual([site])
})

test('withBibtex joins the MDX rule of webpack', async () => {
  const webpack = () => ({module: {rules: [false, {use: [undefined, mdxLoader()]}]}})
  const {rules} = withBibtex({webpack}).webpack({}).module
  expect((await load(rules[1].use[2], '@a')).dependencies).toEqual([site])
})

test('withBibtex says where it belongs', () => {
  expect(() => withBibtex({})).toThrow('withBibtex(withMDX(config))')
})

test('the bundler learns of a site’s folder, and of where a style would shadow ours', async () => {
  for (const name of ['page.mdx', 'list.mdx']) writeFileSync(join(folder, name), '[@a]')
  const remarkPlugins = [['unified-bibtex', {...options, site: {folder, list: 'list.mdx'}}]]
  const webpack = () => ({module: {rules: [{use: [{options: {remarkPlugins}}]}]}})
  const [addContextDependency, addMissingDependency] = [vi.fn(), vi.fn()]
  const {rules} = withBibtex({webpack}).webpack({}).module
  await load(rules[0].use[1], '[@a]', {addContextDependency, addMissingDependency})
  expect(addContextDependency.mock.calls).toEqual([[folder]])
  expect(addMissingDependency).toHaveBeenCalledWith(join(process.cwd(), 'numeric.bst'))
})

test('Nextra is handed the plugin that its options name', async () => {
  const nextra = {loader: 'nextra', options: {latex: true, mdxOptions: mdxLoader().options}}
  const webpack = () => ({module: {rules: [{oneOf: [{use: [nextra]}]}]}})
  const [{use}] = withBibtex({webpack}).webpack({}).module.rules[0].oneOf
  const loaders = use.map((item) => ({...item}))
  expect((await load(use[1], '@a', {loaders})).dependencies).toEqual([site])
  expect(loaders[0].options).toEqual({
    latex: true,
    mdxOptions: {remarkPlugins: [[remarkBibtex, options]]}
  })
})

test('Nextra can read the title of a page that has a command, with no plugin', async () => {
  const webpack = () => ({module: {rules: [{use: [mdxLoader()]}]}})
  const [, {loader}] = withBibtex({webpack}).webpack({}).module.rules[0].use
  const context = {resourcePath: join(folder, 'page.mdx'), resourceQuery: '?metadata'}
  const page = '---\ntitle: T\n---\n\nSee \\cite{doe:tex} and {1 + 1}.'
  const shielded = await createRequire(import.meta.url)(loader).call(context, page)
  expect(() => compileSync(page)).toThrow('acorn')
  expect(String(compileSync(shielded))).toContain(', 1 + 1, ')
})

test('withBibtex leaves Fumadocs as it is', () => {
  const webpack = () => ({module: {rules: [{use: [{loader: 'fumadocs-mdx/webpack/mdx'}]}]}})
  expect(withBibtex({webpack}).webpack({})).toEqual(webpack())
})
