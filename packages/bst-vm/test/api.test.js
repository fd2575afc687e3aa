import bibParse, {toDatabase} from 'bib-parse'
import * as main from 'bst-vm'
import bstVm, {compile} from 'bst-vm'
import * as node from 'bst-vm/node'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {evaluate, ruleIds, styleOf} from './helpers.js'
import {readFixture, readJob} from './jobs.js'

const paper = readJob('paper')
const bib = {path: 'refs.bib', value: '\n@misc{a, title = {One}}\n'}

test('exports', () => {
  expect(Object.keys(main).sort()).toEqual(['compile', 'default', 'defaultLimits'])
  expect(Object.keys(node).sort()).toEqual(['findFile', 'hasSearchPath', 'searchPath', 'searchTex'])
})

test("throws for a programmer's mistake", () => {
  expect(() => compile()).toThrow(/source of a `.bst`/)
  expect(() => compile('', {dialect: 0.98})).toThrow(/dialect/)
  expect(() => compile('', {engine: 'fast'})).toThrow(/engine/)
  expect(() => compile('').run({cite: 'key'})).toThrow(/`cite`/)
})

test('runs share no state', () => {
  const style = compile(
    styleOf(`i #1 + 'i := s label * "x" * 's := s 'label := s i int.to.str$ * write$ newline$`)
  )
  const database = toDatabase(bib)
  expect([1, 2].map(() => style.run({bib: database}).bbl)).toEqual(['x1\n', 'x1\n'])
})

test('reports progress up to its total', () => {
  const calls = []
  compile(paper.style).run({...paper, onProgress: (...counts) => calls.push(counts)})
  expect(calls).toEqual(Array.from({length: 12}, (_, done) => [done + 1, 12]))
})

describe('default mode', () => {
  const list = compile(styleOf('cite$ " " * title * write$ newline$'))

  test('lists the keys in their sorted order, spelled as cited', () => {
    const {keys} = compile(paper.style).run(paper)
    expect(keys).toEqual(['nib', 'ost', 'proc', 'quill', 'reed2', 'Reed'])
  })

  test('lists a parent as `minCrossrefs` says, wherever it stands', () => {
    const family = '@misc{p, title = {P}}\n@misc{c, crossref = {P}}\n'
    expect(list.run({bib: family, cite: ['c']}).bbl).toBe('c P\n')
    expect(list.run({bib: family, cite: ['c'], minCrossrefs: 1}).bbl).toBe('c P\np P\n')
  })

  test('lists an entry once, by key or alias', () => {
    const aliased = '@misc{new, ids = {old}, title = {T}}'
    expect(list.run({bib: aliased, cite: ['old', 'NEW', '*']}).bbl).toBe('old T\n')
  })

  test('speaks only of the entries that it lists', () => {
    const database = '@misc{good, title = {G}}\n@misc{bad, title = {B} year = 1}\n'
    expect(list.run({bib: database, cite: ['good']}).messages).toEqual([])
    for (const cite of [['bad'], undefined]) {
      expect(list.run({bib: database, cite}).messages).toMatchObject([
        {source: 'bib-parse', line: 2}
      ])
    }
  })

  test('reports unknown keys, types and parents, and cycles', () => {
    const database = `@misc{a, title = {A}, crossref = {none}} @odd{b,}
      @misc{c, title = {C}, crossref = {d}} @misc{d, crossref = {c}}`
    const of = (key) => ruleIds(list.run({bib: database, cite: [key]}))
    expect(['x', 'a', 'b'].map(of)).toEqual([
      ['unknown-key'],
      ['unknown-crossref'],
      ['unknown-type']
    ])
    expect(of('c')).toContain('nested-crossref')
  })

  test('fails on a file that is no style', () => {
    const {finished, messages} = compile('<html>Not found</html>', {path: 'a.bst'}).run({bib})
    expect(finished).toBe(false)
    expect(messages.at(-1)).toMatchObject({ruleId: 'unusable-style', fatal: true, file: 'a.bst'})
  })
})

describe.each([true, false])('messages (exact: %s)', (exact) => {
  const run = (code) => compile(styleOf(code), {path: 'a.bst', exact}).run({bib})

  test('of a wrong type name the entry and the line of the style', () => {
    const {messages, bbl} = run('\n  title #1 + int.to.str$ write$ newline$')
    expect(bbl).toBe('0\n')
    const reason =
      '"One" is a string literal, not an integer, for entry `a` (line 4 of a.bst, while executing line 6)'
    expect(messages).toMatchObject([
      {reason, ruleId: 'wrong-type', file: 'a.bst', line: 4, column: 12, entry: 'a', fatal: false}
    ])
  })

  test('of `warning$` point at the entry', () => {
    expect(run('"no author" warning$').messages).toMatchObject([
      {reason: 'no author', ruleId: 'style-warning', file: 'refs.bib', line: 2, entry: 'a'}
    ])
  })

  test('of `top$` and `stack$` are information', () => {
    const {messages, warnings} = run('#1 "two" title top$ stack$')
    expect(messages.map(({reason, fatal}) => [reason, fatal])).toEqual(
      ['One', 'two', '1'].map((reason) => [reason, undefined])
    )
    expect(warnings).toBe(0)
  })
})

describe('sanity checks', () => {
  const bare = 'FUNCTION {hello} {"hello" write$ newline$}\nEXECUTE {hello}\n'
  const twice = `${styleOf('title write$ newline$')}\nENTRY {year} {} {}\n\nREAD\n\nITERATE {misc}`

  test('let a style with no READ run with no database', () => {
    expect(compile(bare).run()).toMatchObject({
      bbl: 'hello\n',
      messages: [{ruleId: 'missing-read'}]
    })
  })

  test('refuse what BibTeX refuses', () => {
    expect(ruleIds(compile(bare, {exact: true}).run())).toEqual(['misplaced-command'])
    expect(ruleIds(compile(twice).run({bib}))).toEqual(['misplaced-command', 'misplaced-command'])
  })

  test.each([true, false])('can be turned off (exact: %s)', (exact) => {
    const options = {exact, sanityChecks: false}
    expect(compile(bare, options).run()).toMatchObject({bbl: 'hello\n', messages: []})
    expect(compile(twice, options).run({bib})).toMatchObject({bbl: 'One\nOne\n', messages: []})
  })
})

test('wrapping can be turned off', () => {
  const title = 'word '.repeat(20).trim()
  expect(evaluate('title', title, {wrap: true})).toBe(`${title.slice(0, 79)}\n  ${title.slice(80)}`)
  expect(evaluate('title', title, {wrap: false})).toBe(title)
})

test.each([true, false])('keeps the lines of preambles (exact: %s)', (exact) => {
  const long = '\\relax '.repeat(15).trim()
  const preambles = `@preamble{"\\a % note\r\n  \\b"}\n@preamble{" "}\n@preamble{ "${long} " }\n`
  const {bbl} = compile(paper.style, {exact, preambleLines: true}).run({bib: preambles})
  expect(bbl).toBe(
    `\\a % note\n  \\b\n${long}\n\\begin{thebibliography}{}\n\n\\end{thebibliography}\n`
  )
})

test('traces each step with the stack', () => {
  const steps = []
  compile(styleOf('author empty$\n{"é" pop$} \'skip$ if$')).run({
    bib,
    trace: (step) => steps.push(step)
  })
  expect(steps[0]).toEqual({token: 'author', line: 3, depth: 1, entry: 'a', stack: []})
  expect(
    steps.slice(1).map(({token, line, depth, stack}) => `${line}:${depth} ${token} [${stack}]`)
  ).toEqual([
    '3:1 empty$ [<missing author>]',
    '4:1 {...} [#1]',
    "4:1 'skip$ [#1,{...}]",
    "4:1 if$ [#1,{...},'skip$]",
    '4:2 "é" []',
    '4:2 pop$ ["é"]'
  ])
})

describe('a type of the style’s own stands in for @online', () => {
  const run = (webpage, fields = '') => {
    const style = `ENTRY {title note} {} {}
      FUNCTION {put} {duplicate$ empty$ 'pop$ {" " * write$} if$}
      FUNCTION {misc} {"misc" put title put note put newline$}
      FUNCTION {default.type} {misc}
      FUNCTION {webpage} {"web" put ${webpage} newline$}
      READ ITERATE {call.type$}`
    const {bbl, messages} = compile(style).run({bib: `@online{a, title = {Kelp}, ${fields}}`})
    expect(messages).toEqual([])
    return bbl
  }

  test('when it prints all that the fallback would', () => {
    expect(run('title "u" change.case$ put')).toBe('web KELP\n')
  })

  test('not when it drops a field of the entry', () => {
    expect(run('title put', 'note = {Draft}')).toBe('misc Kelp Draft\n')
  })

  test('not when it has a fault', () => {
    expect(run('title put note "x" = pop$')).toBe('misc Kelp\n')
  })
})

describe('the dialect 0.98', () => {
  const old = {dialect: '0.98'}

  test('assigns with the value on top', () => {
    expect(evaluate(`'s title := 'i #7 := s i int.to.str$ *`, 'x', old)).toBe('x7')
  })

  test.each([
    ['ul', 'Éa {bC} {\\oe D}e: f'],
    ['UU', 'ÉA {bC} {\\oe D}E: F'],
    ['lL', 'éa {bC} {\\oe D}e: f'],
    ['Lu', 'éA {bC} {\\oe D}E: F']
  ])('changes case by the code %s', (code, result) => {
    expect(evaluate(`title "${code}" change.case$`, 'éA {bC} {\\oe D}e: F', old)).toBe(result)
  })

  test('purifies to lower case with single spaces, and no hyphens or ties', () => {
    expect(evaluate('title purify$', 'The {TeX}--Book,  Pe\\~na~& More', old)).toBe(
      'the texbook pena more'
    )
  })

  test.each(['t', 'l', 'ult'])('complains of the case code %s', (code) => {
    expect(() => evaluate(`title "${code}" change.case$`, 'Ab', old)).toThrow(/illegal case/)
  })

  test.each([`'s "x" :=`, '"x" "ul" change.case$ pop$'])('is suggested for %s', (code) => {
    expect(() => evaluate(`${code} ""`)).toThrow(/try the option `dialect: '0.98'`/)
  })
})

describe('the plugin', () => {
  const processor = (options) => unified().use(bibParse).use(bstVm, options)

  test('turns a .bib into a .bbl, with messages on the file', () => {
    const options = {style: paper.style, cite: paper.cite}
    const file = processor(options).processSync({path: 'refs.bib', value: paper.bib})
    expect(String(file)).toBe(readFixture('paper', 'bibtex.bbl', 'utf8'))
    expect(file.messages).toMatchObject([
      {reason: 'empty journal in reed2', file: 'refs.bib', line: 8}
    ])
  })

  test('tells later plugins where an entry is', () => {
    const pipeline = processor({style: paper.style})
    const {data} = pipeline.runSync(pipeline.parse(paper.bib))
    expect([data.locate('Quill').start.line, data.locate('none')]).toEqual([6, undefined])
  })

  test('fails the file when the run cannot finish', () => {
    const run = () => processor({style: styleOf('call.type$')}).processSync(bib.value)
    expect(run).toThrow(/callDepth/)
  })

  test('needs a style', () => {
    expect(() => processor().freeze()).toThrow(/option `style`/)
  })
})
