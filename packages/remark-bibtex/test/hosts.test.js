import {execFileSync} from 'node:child_process'
import {runInNewContext} from 'node:vm'
import {compileSync} from '@mdx-js/mdx'
import {build} from 'esbuild'
import remarkBibtex, {applyCitations} from 'remark-bibtex'
import {parseCitations} from 'remark-bibtex/parse'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {bibliography, render} from './helpers.js'

test('MDX compiles citations, with JSX in their notes and around them', () => {
  const source =
    '<Aside>[see <B>also</B> @{vries}] \\cite{oka} <code>[@lind]</code></Aside>\n\n::: {#refs}\n:::'
  const file = compileSync(source, {jsx: true, remarkPlugins: [[remarkBibtex, {bibliography}]]})
  expect(file.data.bibtex.entries.map(({key}) => key)).toEqual(['vries', 'oka'])
  for (const part of [
    '<B>{"also"}</B>',
    'href="#ref-vries"',
    'listStyle: "none"',
    '_components.msup'
  ]) {
    expect(String(file)).toContain(part)
  }
})

test('a theme’s components for details and code stay out of a list, where JSX can pass', () => {
  const compile = (...rehypePlugins) =>
    String(
      compileSync('```bibliography\nsource: true\n```', {
        jsx: true,
        remarkPlugins: [[remarkBibtex, {bibliography}]],
        rehypePlugins
      })
    )
  function rehypeRaw() {}
  for (const code of [compile(), compile([rehypeRaw, {passThrough: ['mdxJsxFlowElement']}])]) {
    expect(code).toMatch(/<details [^>]*data-pagefind-ignore.*<summary>.*<pre [^>]*tabIndex/s)
    expect(code).not.toMatch(/_components\.(?:details|summary|pre|code)/)
  }
  expect(compile(rehypeRaw)).toContain('_components.details')
})

test('a theme’s image and link stay off a list’s thumbnails and buttons', () => {
  const bibliographyText = '@misc{a, title = {Invented}, preview = {a.png}, pdf = {a.pdf}}'
  const source = '```bibliography\nthumbnails: true\nbuttons: true\n```'
  const remarkPlugins = [[remarkBibtex, {bibliographyText}]]
  const code = String(compileSync(source, {jsx: true, remarkPlugins}))
  expect(code).toMatch(/<img [^>]*src="a.png".*<a [^>]*href="a.pdf"/s)
  expect(code, 'React takes no text for a style').not.toContain('style="')
})

test('the engine runs with no processor', () => {
  const markdown = 'See [@oka, *p. 3*].'
  const tree = parseCitations(markdown)
  applyCitations(tree, new VFile(markdown), {bibliography})
  expect(render('', {}, {after: [() => () => tree]}).html).toBe(render(markdown).html)
})

test('it runs bundled for a browser, with no file system and no eval', {
  tags: ['built']
}, async () => {
  const contents = `
    import {applyCitations} from 'remark-bibtex'
    import {parseCitations} from 'remark-bibtex/parse'
    import {VFile} from 'vfile'
    globalThis.cite = (markdown, options) => {
      const file = new VFile(markdown)
      applyCitations(parseCitations(markdown), file, options)
      return file.data.bibtex.entries.map(({text}) => text).join()
    }`
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: import.meta.dirname},
    bundle: true,
    platform: 'browser',
    // As in a worker, which has no `document` to decode entities with.
    conditions: ['worker'],
    tsconfigRaw: {},
    logLevel: 'error',
    write: false
  })
  const globals = {TextDecoder, TextEncoder, structuredClone}
  runInNewContext(outputFiles[0].text, globals, {contextCodeGeneration: {strings: false}})
  const bibliographyText = '@misc{a, author = {Ann Other}, title = {Work}, year = 2000}'
  expect(globals.cite('[@a]', {bibliographyText, style: 'abbrv'})).toMatch(
    /^A\.\sOther\. Work, 2000\.$/
  )
  expect(globals.cite('```bibliography\nyear: 2000\n```', {bibliographyText})).toContain(
    'Ann Other'
  )
  expect(() => globals.cite('[@a]', {bibliography: 'refs.bib'})).toThrow(
    /no file system.*bibliographyText/
  )
})

test('yaml is loaded only for front matter that concerns the plugin', {tags: ['built']}, () => {
  const script = `
    import {createRequire} from 'node:module'
    import {applyCitations} from 'remark-bibtex'
    for (const value of ['title: T', 'style: plain']) {
      applyCitations({type: 'root', children: [{type: 'yaml', value}]}, {data: {}, messages: []})
      console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => /yaml.dist/.test(path)))
    }`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
    encoding: 'utf8'
  })
  expect(output).toBe('false\ntrue\n')
})
