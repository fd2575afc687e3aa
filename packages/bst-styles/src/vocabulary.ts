// Turns a language's words into functions of a `.bst` program: `editedBy` into `word.edited.by`.
import {en} from './languages/en.js'
import {splitPhrase, type Words} from './words.js'

/** What TeX or a `.bst` string would take for something else. */
const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '{\\textbackslash}',
  '{': '{\\textbraceleft}',
  '}': '{\\textbraceright}',
  '"': '{\\textquotedbl}',
  '`': '{\\textasciigrave}',
  '~': '{\\textasciitilde}',
  '^': '{\\textasciicircum}',
  '<': '{\\textless}',
  '>': '{\\textgreater}',
  '\u00a0': '~'
}

/** Plain text as TeX that can stand in a string of a `.bst`. */
export function toTex(text: string): string {
  return text
    .replace(/[\\{}"`~^<>\u00a0]|([#$%&_])/g, (mark, plain) =>
      plain ? `\\${mark}` : (ESCAPES[mark] as string)
    )
    .replace(/([-',])(?=\1)/g, '$1{}')
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
}

/** The twelve months, as they stand alone or beside a day. */
export function monthNames({months}: Words, withDay = false): string[] {
  return months.split(',').map((forms) => (forms.split('/').at(withDay ? -1 : 0) as string).trim())
}

/**
 * The part that defines the words. A word pushes itself. A phrase pops its values, in the order
 * that English has them, and one with a single value gives nothing for an empty one.
 *
 * @param users The parts that come after it. Only the words that they call are defined.
 */
export function vocabulary(words: Words, users: readonly string[]): string {
  const code = users.join('')
  const called = new Set(code.match(/\bword\.[a-z.]*[a-z]/g))
  const phrases = Object.entries(words).flatMap(([key, value]) => {
    const name = `word.${key.replace(/[A-Z]/g, '.$&').toLowerCase()}`
    const model = en[key as keyof Words]
    if (typeof value === 'string') return [[name, value, String(model)] as const]
    if (typeof value === 'boolean') return []
    return [[name, value[0], ''] as const, [`${name}s`, value[1], ''] as const]
  })
  const lines = phrases
    .filter(([name]) => called.has(name))
    .map(([name, phrase, model]) => `FUNCTION {${name}} { ${toCode(phrase, model)} }\n`)
  const part = `% ---- Words ----\n\nSTRINGS { value.1 value.2 value.3 }\n\n${lines.join('')}`
  return code.includes('month.name') ? [part, ...monthFunctions(words)].join('\n') : part
}

function toCode(phrase: string, model: string): string {
  const names = splitPhrase(model).filter((_, index) => index % 2 === 1)
  const [name] = names
  if (name === undefined) return literal(phrase)
  if (names.length === 1) return toCodeAround(phrase, name)
  const stores = names.map((_, index) => `'value.${index + 1} :=`).reverse()
  const pushes = splitPhrase(phrase).flatMap((part, index) => {
    if (index % 2 === 0) return part ? literal(part) : []
    return names.includes(part) ? `value.${names.indexOf(part) + 1}` : literal(`{${part}}`)
  })
  return `${stores.join(' ')} ${pushes[0]} ${pushes.slice(1).join(' * ')} *`
}

function toCodeAround(phrase: string, name: string): string {
  const [before = '', after = ''] = phrase.split(`{${name}}`)
  const endsInNumber = ['number', 'range'].includes(name) && before.endsWith(' ') && after === ''
  return endsInNumber
    ? `${literal(before.trimEnd())} number.after`
    : `${literal(before)} ${literal(after)} enclose`
}

/** Functions from a month's number to its names. */
function monthFunctions(words: Words): string[] {
  const tables = {
    'month.name': monthNames(words),
    'month.name.with.day': monthNames(words, true),
    'english.month': monthNames(en).map((name) => name.toLowerCase())
  }
  return Object.entries(tables).map(([name, months]) => {
    const tests = months.map(
      (month, index) => `duplicate$ #${index + 1} = { ${literal(month)} swap$ } 'skip$ if$\n  `
    )
    return `% ( number -- string )\nFUNCTION {${name}}\n{ ${tests.join('')}pop$\n}\n`
  })
}

function literal(text: string): string {
  return `"${toTex(text)}"`
}
