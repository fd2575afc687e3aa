// TeX's and LaTeX's commands for controlling expansion, and for turning values into text.
import type {Engine} from '../tex/engine.js'
import {describeMacro} from '../tex/macro.js'
import {command, each, expandable, isUndefined, relax, type Table, unset} from '../tex/meaning.js'
import {nextSolid, point, registerValue, scanNumber, scanRegister} from '../tex/quantities.js'
import {commandToken, type Token, toSource} from '../tex/token.js'
import {sameMeaning} from './conditionals.js'
import {readCommandName} from './signatures.js'

/** Makes `text` the next input, with no character special. */
function insertText(tex: Engine, text: string): void {
  tex.budget.spend(text.length)
  tex.input.backText(text)
}

function csname(tex: Engine): void {
  const name = readCommandName(tex)
  if (tex.scope.get(name) === undefined) tex.scope.set(name, unset)
  tex.input.back(commandToken(name))
}

function expandAfter(tex: Engine): void {
  const first = tex.input.nextSingle()
  const second = tex.input.nextSingle()
  if (second?.kind !== 'command' || !tex.expand(second, tex.resolve(second.text))) {
    tex.input.back(second)
  }
  tex.input.back(first)
}

function the(tex: Engine): void {
  const token = nextSolid(tex)
  const register = scanRegister(tex, token)
  if (register?.kind === 'tokens') {
    const stored = tex.scope.get(register.slot)
    if (stored?.type === 'tokens') tex.input.insert(stored.tokens)
  } else if (register) {
    const value = registerValue(tex, register)
    insertText(tex, register.kind === 'count' ? String(value) : inPoints(value))
  } else if (token?.text !== '\\font') {
    tex.input.back(token)
    const value = scanNumber(tex)
    insertText(tex, token?.text === '\\dimexpr' ? inPoints(value) : String(value))
  }
}

function inPoints(scaled: number): string {
  return `${(scaled / point).toFixed(5).replace(/(?<=\.\d+?)0+$/, '')}pt`
}

const numerals = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1
})

function toRoman(number: number): string {
  let rest = Math.max(number, 0)
  let roman = ''
  for (const [numeral, value] of numerals) {
    roman += numeral.repeat(Math.floor(rest / value))
    rest %= value
  }
  return roman
}

function describe(tex: Engine, token: Token | undefined): string {
  if (token?.kind !== 'command') return `the character ${token?.text ?? ''}`
  const meaning = tex.scope.get(token.text)
  if (!meaning) return 'undefined'
  return meaning.type === 'macro' ? describeMacro(meaning) : token.text
}

function ifNextCharacter(tex: Engine): void {
  const {input} = tex
  const [wanted] = input.argument()
  const [yes, no] = [input.argument(), input.argument()]
  const next = input.nextNonSpace()
  input.back(next)
  input.insert(wanted && next && sameMeaning(tex, wanted, next) ? yes : no)
}

function ifUndefined(tex: Engine): void {
  const {input} = tex
  const name = `\\${toSource(tex.expandAll(input.argument()))}`
  const [yes, no] = [input.argument(), input.argument()]
  input.insert(isUndefined(tex.scope.get(name)) ? yes : no)
}

/** `\@ifdigits{text}{yes}{no}`, for the packs. */
function ifDigits(tex: Engine): void {
  const {input} = tex
  const isNumber = /^\d+$/.test(toSource(tex.expandAll(input.argument())).trim())
  const [yes, no] = [input.argument(), input.argument()]
  input.insert(isNumber ? yes : no)
}

/** `\@given{part}{text}` is the text, if the part is not empty. */
function given({input}: Engine): void {
  const isGiven = input.argument().length > 0
  const tokens = input.argument()
  if (isGiven) input.insert(tokens)
}

export function expansion(): Table {
  return {
    relax,
    ...each(
      'protect endcsname',
      command(() => {})
    ),
    expandafter: expandable(expandAfter),
    csname: expandable(csname),
    // Where expansion is what matters, the engine looks for these two itself.
    noexpand: command((tex) => {
      const token = tex.input.nextSingle()
      const type = token?.kind === 'command' ? tex.resolve(token.text)?.type : undefined
      if (type !== 'macro' && type !== 'expandable') tex.input.back(token)
    }),
    unexpanded: expandable(({input}) => input.insert(input.argument())),
    expanded: expandable((tex) => tex.input.insert(tex.expandAll(tex.input.argument()))),
    string: expandable((tex) => insertText(tex, tex.input.nextSingle()?.text ?? '')),
    detokenize: expandable((tex) => insertText(tex, toSource(tex.input.argument()))),
    meaning: expandable((tex) => insertText(tex, describe(tex, tex.input.nextSingle()))),
    the: expandable(the),
    number: expandable((tex) => insertText(tex, String(scanNumber(tex)))),
    romannumeral: expandable((tex) => insertText(tex, toRoman(scanNumber(tex)))),
    ...each('@ifnextchar kernel@ifnextchar', command(ifNextCharacter)),
    '@given': expandable(given),
    '@ifdigits': expandable(ifDigits),
    '@ifundefined': expandable(ifUndefined)
  }
}
