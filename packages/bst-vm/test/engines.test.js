import {execFileSync} from 'node:child_process'
import {Session} from 'node:inspector'
import {fileURLToPath} from 'node:url'
import {compile} from 'bst-vm'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {ENGINES, evaluate, styleOf} from './helpers.js'
import {readFixture, readJob} from './jobs.js'
import {createDice, damage} from './random/dice.js'
import {generators} from './random/index.js'

function outcome({style, ...job}, options) {
  const {bbl, log, keys, messages, finished} = compile(style, options).run(job)
  return {bbl, log, keys, finished, messages: messages.map((each) => `${each.ruleId} ${each}`)}
}

/** The JavaScript that is generated while `work` runs. */
function generatedBy(work) {
  const sources = []
  const session = new Session()
  session.connect()
  session.post('Debugger.enable')
  session.on('Debugger.scriptParsed', ({params: {scriptId, url}}) => {
    if (url !== '') return
    session.post('Debugger.getScriptSource', {scriptId}, (_, found) =>
      sources.push(found.scriptSource)
    )
  })
  try {
    work()
  } finally {
    session.disconnect()
  }
  return sources.join('\n')
}

test.each([{exact: true}, {exact: false}, {dialect: '0.98'}])(
  'the compiler and the interpreter agree on random programs: %j',
  (options) => {
    for (let seed = 1; seed <= 3; seed++) {
      const job = generators.programs(createDice(seed), 30)
      const [compiled, interpreted] = ENGINES.map((engine) => outcome(job, {...options, engine}))
      expect(compiled).toEqual(interpreted)
    }
  }
)

test('no damage to a style makes either engine throw, or the two differ', () => {
  const job = readJob('paper')
  const junk = [...'{}"#\'%\n', ' pop$ ', ' swap$ ', ' duplicate$ ', ' call.type$ ', ' #1 ', '\0']
  for (let seed = 1; seed <= 60; seed++) {
    const style = damage(createDice(seed), job.style.toString(), junk, 3)
    const [compiled, interpreted] = ENGINES.map((engine) =>
      outcome({...job, style}, {engine, limits: {steps: 100_000}})
    )
    expect(compiled.finished).toBe(interpreted.finished)
    if (compiled.finished) expect(compiled).toEqual(interpreted)
  }
})

test('any bytes are a style and a database that give a result', () => {
  const bytes = fc.uint8Array({maxLength: 60})
  const {style: working} = readJob('paper')
  fc.assert(
    fc.property(bytes, fc.boolean(), (junk, exact) => {
      expect(compile(junk, {exact}).run().bbl).toBe('')
      const bib = Buffer.concat([Buffer.from('@article{a, author = {'), junk, Buffer.from('}}')])
      expect(compile(working, {exact}).run({bib}).finished).toBe(true)
    }),
    {seed: 1}
  )
})

test('branches and loops on literal blocks need no stack', () => {
  const code = generatedBy(() => {
    const count = `"" #3 'i := {i} {i #2 = {"two"} {"-"} if$ * i #1 - 'i :=} while$`
    expect(evaluate(count)).toBe('-two-')
  })
  expect(code).toContain('for(;;)')
  expect(code).not.toMatch(/m\.stack|m\.push/)
})

test('a loop that piles up values uses the real stack', () => {
  const repeat = (body) => `#3 'i := {i} {${body} i #1 - 'i :=} while$`
  const code = generatedBy(() => {
    expect(evaluate(`"" ${repeat('i int.to.str$')} ${repeat('*')}`)).toBe('321')
  })
  expect(code).toContain('m.push')
})

test('no text of a style or a database is in the generated code', () => {
  const text = `secret'\`\${1}*/\\u2028`
  const style = `ENTRY {secret;field} {} {} STRINGS {secret;variable}
    FUNCTION {secret;function} {"${text}" 'secret;variable := secret;variable secret;field * write$ newline$}
    READ ITERATE {secret;function}`
  const code = generatedBy(() => {
    const {bbl} = compile(style, {exact: true}).run({bib: '@a{secret, secret;field = {secret}}'})
    expect(bbl).toBe(`${text}secret\n`)
  })
  expect(code).toContain('fields[1]')
  expect(code).not.toContain('secret')
})

test('a style can be run again from within its own run', () => {
  const style = compile(styleOf("i #1 + 'i := i int.to.str$ write$ newline$"))
  const inner = []
  const onProgress = () => inner.push(style.run({bib: '@misc{x,}'}).bbl)
  expect(style.run({bib: '@misc{a,}\n@misc{b,}\n', onProgress}).bbl).toBe('1\n2\n')
  expect(inner).toEqual(['1\n', '1\n'])
})

test('the interpreter generates no code', () => {
  expect(generatedBy(() => evaluate('"x"', '', {engine: 'interpreter'}))).toBe('')
})

test('falls back by itself where code cannot be generated', {tags: ['built']}, () => {
  const script = `import {compile} from 'bst-vm'
    import {readJob} from './jobs.js'
    const job = readJob('paper')
    process.stdout.write(compile(job.style).run(job).bbl)`
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e', script]
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  expect(execFileSync(process.execPath, flags, {cwd, encoding: 'utf8'})).toBe(
    readFixture('paper', 'bibtex.bbl', 'utf8')
  )
})

test.each([
  ['very long', styleOf(`#0 ${'#1 + '.repeat(6000)} int.to.str$ write$ newline$`), '6000\n'],
  [
    'very deep',
    styleOf(`${'#1 {'.repeat(400)} "in" write$ newline$ ${'} {} if$ '.repeat(400)}`),
    'in\n'
  ]
])('runs a %s function', (_, style, bbl) => {
  expect(compile(style).run({bib: '@misc{a,}'})).toMatchObject({bbl, messages: []})
})
