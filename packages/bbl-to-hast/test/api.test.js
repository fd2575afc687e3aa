import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import * as main from 'bbl-to-hast'
import * as convert from 'bbl-to-hast/convert'
import {build} from 'esbuild'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {entries, html, list, render, tex, textOf} from './helpers.js'

const {default: bblToHast, fromBbl, fromTex, readBbl} = main
const cwd = fileURLToPath(new URL('..', import.meta.url))

test('exports', () => {
  expect(Object.keys(main).sort()).toEqual([
    'citationId',
    'citationToHast',
    'citedNames',
    'conventions',
    'default',
    'defaultLimits',
    'entryId',
    'findConvention',
    'fromBbl',
    'fromTex',
    'linkTo',
    'listToHast',
    'plainText',
    'readBbl',
    'startsRaised',
    'texToText',
    'toLink',
    'wordCitation',
    'wordCitationsIn',
    'wordInText'
  ])
  expect(Object.keys(convert).sort()).toEqual(['convertBbl', 'formats'])
})

describe('the plugin', () => {
  const bbl = list(tex`\bibitem{a} \frob{A}.`)

  test('reads a .bbl file', () => {
    const file = unified()
      .use(bblToHast)
      .use(rehypeStringify)
      .processSync({path: 'a.bbl', value: bbl})
    expect(String(file)).toContain(
      '<li id="ref-a" data-key="a"><span class="bib-label">[1]</span> <span class="bib-entry">A.</span></li>'
    )
    expect(file.messages).toMatchObject([{file: 'a.bbl', line: 4, entry: 'a'}])
  })

  test('places messages at the entry when a style wrote the .bbl', () => {
    const place = {start: {line: 7, column: 1}, end: {line: 9, column: 2}}
    const processor = unified()
    processor.parser = () => ({type: 'bbl', value: bbl, data: {locate: () => place}})
    const file = processor
      .use(bblToHast)
      .use(rehypeStringify)
      .processSync({path: 'a.bib', value: ''})
    expect(file.messages).toMatchObject([{file: 'a.bib', line: 7, place}])
  })

  test('refuses another kind of tree', () => {
    const processor = unified().use(remarkParse).use(bblToHast).use(rehypeStringify)
    expect(() => processor.processSync('text')).toThrow(/use `bstVm` first/)
  })
})

test('messages are on the tree when there is no file, and a field can be named', () => {
  expect(fromBbl(list(tex`\bibitem{a} \frob`)).data.messages).toHaveLength(1)
  expect(fromTex(tex`\frob`, {entry: 'a'}).messages).toMatchObject([{entry: 'a'}])
})

test('a wrong argument is an error that says what is allowed', () => {
  expect(() => readBbl('', {citations: 'apa'})).toThrow(
    /use numeric, superscript, author-year, label/
  )
  expect(() => readBbl(new Uint8Array())).toThrow(/as a string/)
})

test('progress ends at the total', () => {
  const bbl = list(tex`\bibitem{a} A. \bibitem{b} B.`)
  const calls = []
  readBbl(bbl, {onProgress: (...call) => calls.push(call)})
  expect(calls).toHaveLength(3)
  expect(calls.at(-1)).toEqual([bbl.length, bbl.length])
})

describe('hooks', () => {
  const element = (tagName, children) => ({type: 'element', tagName, properties: {}, children})

  test('characters', () => {
    expect(render(tex`\'e--$e$`, {characters: {é: 'e', '–': '<'}})).toBe(
      'e&lt;<math><mi>e</mi></math>'
    )
    const characters = (character) => (character === 'ß' ? element('b', []) : undefined)
    expect(render(tex`a\ss b`, {characters})).toBe('a<b></b>b')
  })

  test('commands win over definitions', () => {
    const commands = {aap: 'Astron.', pair: (a, b) => [...b, element('q', a)]}
    expect(render(tex`\def\aap{x}\emph{\aap} \pair{\bf a}b`, {commands})).toBe(
      '<em>Astron.</em> b<q><strong>a</strong></q>'
    )
  })

  test('unknown commands', () => {
    const unknownCommand = (name, args) => (name === 'x' ? args.map(textOf).join('+') : undefined)
    const result = fromTex(tex`\x{a}{b} \y{c}`, {unknownCommand})
    expect(textOf(result.children)).toBe('a+b c')
    expect(result.messages).toHaveLength(1)
  })

  test('fonts and math', () => {
    const fonts = {bold: 'b', smallCaps: (children) => textOf(children).toUpperCase()}
    expect(render(tex`\textbf{a \textsc{b}}`, {fonts})).toBe('<b>a B</b>')
    expect(render('$a$ $$b$$', {math: (source, {display}) => `${source}:${display}`})).toBe(
      'a:false b:true'
    )
  })

  test('characters come with their TeX and their accent', () => {
    const characters = (character, {source, accent}) =>
      source === character ? undefined : `<${source}${accent ? ` ${accent}` : ''}>`
    const read = (source) => textOf(fromTex(source, {characters}).children)
    expect(read(tex`ö\"o \v c\ss--\'{\^e}`)).toBe(tex`ö<\"{o} "> <\v{c} v><\ss><--><\'{\^e} '>`)
    const bbl = list(tex`\bibitem[\o(2020)]{k} \def\eprint#1{#1}\ae\eprint{2101.00001}\ss\cite{k}`)
    expect(entries(bbl, {characters})).toEqual([tex`<\ae>2101.00001<\ss><\o> (2020)`])
    expect(fromTex(tex`\ss`, {characters: () => undefined}).children).toEqual([
      {type: 'text', value: 'ß'}
    ])
  })

  test('optional arguments', () => {
    const commands = {
      mark: (text, colour = []) => `${textOf(text)}:${textOf(colour)}`,
      sea: () => 'S'
    }
    expect(render(tex`\mark[red]{a} \mark{b} \sea [sic]`, {commands})).toBe('a:red b: S[sic]')
    const unknownCommand = (name, args, optional) =>
      name === 'x' ? [...optional, ...args].map(textOf).join('+') : undefined
    expect(render(tex`\x[a][b]{c} \x[d] \y[e]{f}`, {unknownCommand})).toBe('a+b+c d [e]f')
    expect(render(tex`\x [sic] \x[a]{b}`, {unknownCommand: (name) => name})).toBe('x[sic] x')
  })

  test('the roman font', () => {
    const source = tex`a \textit{b {\rm c \bf d}} \textrm{e}`
    expect(render(source)).toBe('a <i>b</i> c <strong>d</strong> e')
    expect(render(source, {fonts: {roman: 'q'}})).toBe(
      'a <i>b</i> <q>c</q> <strong>d</strong> <q>e</q>'
    )
  })

  test('a prologue can depend on the list', () => {
    const prologue = ({items}) => `${items.length} works`
    expect(html(fromBbl(list(tex`\bibitem{a} A`), {prologue}))).toMatch(/^<p>1 works<\/p><section/)
  })

  test('labels get them once', () => {
    const bbl = list(tex`\bibitem[Ba(2020)]{k} \cite{k}`)
    expect(entries(bbl, {characters: {a: 'aa'}})).toEqual(['Baa (2020)'])
  })

  test('before, after and prologue', () => {
    const tree = fromBbl(list(tex`\bibitem{a} old`), {
      before: (text) => text.replace('old', 'new'),
      prologue: 'Works <cited>',
      after: (root) => ({...root, children: [...root.children, element('hr', [])]})
    })
    expect(html(tree)).toMatch(/^<p>Works &lt;cited><\/p><section.*>new<.*<hr>$/s)
  })

  test('braces and macro substitution', () => {
    expect(render(tex`{DNA} \emph{a {B}} \aap`, {keepBraces: true})).toBe(
      '{DNA} <em>a {B}</em> A&amp;A'
    )
    const bbl = list(tex`\bibitem{a} \x{a}\y`, tex`\newcommand\x[1]{(#1)}`)
    const macros = tex`\def\y{!}`
    expect(entries(bbl, {macros})).toEqual(['(a)!'])
    expect(entries(bbl, {macros, substituteMacros: false})).toEqual(['a!'])
  })
})

describe('Temml', {tags: ['built']}, () => {
  test('is loaded in Node only when there is math', () => {
    const script = `
      import {createRequire} from 'node:module'
      import {fromTex, texToText} from 'bbl-to-hast'
      const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('temml'))
      fromTex('text')
      texToText('$x$')
      const before = isLoaded()
      fromTex('$x$')
      console.log(before, isLoaded())`
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {cwd})
    expect(String(output)).toBe('false true\n')
  })

  test('is in a bundle for browsers, which needs nothing of Node', async () => {
    const {outputFiles} = await build({
      stdin: {contents: `export {fromTex} from './dist/index.js'`, resolveDir: cwd},
      tsconfigRaw: {},
      bundle: true,
      platform: 'browser',
      globalName: 'library',
      logLevel: 'error',
      write: false
    })
    const library = new Function(`${outputFiles[0].text}; return library`)()
    expect(html(library.fromTex('$x$').children)).toBe('<math><mi>x</mi></math>')
  })
})
