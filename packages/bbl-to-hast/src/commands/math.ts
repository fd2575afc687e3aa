import {quote} from 'bib-util'
import {print} from '../hooks.js'
import {toMathml} from '../math/to-mathml.js'
import {isKnownGlyph} from '../packs/index.js'
import type {Engine} from '../tex/engine.js'
import {command, type Macro, type Meaning, type Table} from '../tex/meaning.js'
import {commandToken, grouped, joined, type Token, textToken, toSource} from '../tex/token.js'

/** Temml is far slower than a macro, and this makes the budget say so. */
const formulaCost = 50

/** A raised plus or ordinal ending is text that was typed as math for want of `\textsuperscript`. */
const raisedText = /^(?:\{\})?\^\{?(?:\\(?:rm |mathrm\{|text\w*\{))?(\+|st|nd|rd|th)\}{0,2}$/

/** Commands whose argument is text, and the nearest that Temml has. */
const textCommands: ReadonlyMap<string, string> = new Map(
  Object.entries({
    mbox: 'text',
    hbox: 'text',
    text: 'text',
    textrm: 'text',
    textnormal: 'text',
    textup: 'text',
    textsc: 'text',
    textit: 'textit',
    textsl: 'textit',
    emph: 'textit',
    textbf: 'textbf',
    textsf: 'textsf',
    texttt: 'texttt'
  }).map(([name, nearest]) => [`\\${name}`, `\\${nearest}`])
)

const scripts: ReadonlyMap<string, string> = new Map([
  ['\\textsuperscript', '{}^'],
  ['\\textsubscript', '{}_']
])

/** Commands that Temml lacks, and what to give it in their place. */
const substitutes: ReadonlyMap<string, string> = new Map(
  Object.entries({
    protect: '',
    ensuremath: '',
    '/': '',
    '-': '',
    par: '',
    sc: '\\rm',
    sl: '\\it',
    em: '\\it',
    mit: '\\it',
    boldmath: '',
    unboldmath: '',
    scriptsize: '',
    tiny: '',
    small: '',
    slash: '/',
    less: '<',
    greater: '>',
    mathsemicolon: ';'
  }).map(([name, source]) => [`\\${name}`, source])
)

/** Symbols of text that people use in math, where Temml does not know them. */
const textOnly = /^\\(?:text|(?:LaTeXe|No|degr|arc(?:deg|min|sec)|sun|earth|micron|euro)$)/

const textEscapes: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}'
}

function asText(wrapper: string, text: string): Token[] {
  const escaped = text.replace(/[\\^~{}$&#_%]/g, (found) => textEscapes[found] ?? `\\${found}`)
  return [commandToken(wrapper), ...grouped([textToken(escaped)])]
}

/** Built-in macros are for text; Temml knows what their names mean in math. */
function isForText(macro: Macro): boolean {
  return macro.origin === 'built-in'
}

/** Reads up to the token whose text is `closer`. Nothing, with the input as it was, if none comes. */
function readFormula({input}: Engine, closer: string): Token[] | undefined {
  const tokens: Token[] = []
  let depth = 0
  for (let token = input.next(); token; token = input.next()) {
    if (depth === 0 && token.text === closer && token.kind !== 'text') return tokens
    tokens.push(token)
    if (token.kind === 'begin') depth++
    else if (token.kind === 'end' && --depth < 0) break
  }
  input.insert(tokens)
  return undefined
}

/** TeX for Temml: the input's macros expanded, and text inside the formula made plain. */
function toFormula(tex: Engine, tokens: readonly Token[]): string {
  const {input} = tex
  const inMath = tex.scope.open('other')
  tex.scope.set('\\ifmmode', tex.resolve('\\iftrue'))
  const expanded = tex.expandAll(tokens, isForText)
  if (tex.scope.groups.at(-1) === inMath) tex.scope.close()
  return input.isolate(expanded, () => {
    const parts: Token[][] = []
    for (let token = input.next(); token; token = input.next()) parts.push(translate(tex, token))
    return toSource(joined(parts)).trim()
  })
}

function translate(tex: Engine, token: Token): Token[] {
  if (token.kind === 'hash') return [commandToken('\\#')]
  if (token.kind === 'text') return [textToken(token.text.replace(/%/g, '\\%'))]
  if (token.kind !== 'command') return [token]
  const substitute = substitutes.get(token.text)
  if (substitute !== undefined) return substitute ? [{...token, text: substitute}] : []
  const wrapper = textCommands.get(token.text)
  const script = scripts.get(token.text)
  if (script) return [textToken(script), ...grouped(translate(tex, commandToken('\\text')))]
  if (wrapper) {
    const argument = tex.input.argument()
    const hasMath = argument.some(({kind}) => kind === 'math')
    if (hasMath) return [commandToken(wrapper), ...grouped(argument)]
    // The bars keep the spaces at its ends from being trimmed.
    const padded = [textToken('|'), ...argument, textToken('|')]
    return asText(wrapper, tex.toText(padded).slice(1, -1))
  }
  return isTextSymbol(tex, token.text) ? asText('\\text', tex.toText([token])) : [token]
}

function isTextSymbol(tex: Engine, name: string): boolean {
  const meaning = tex.resolve(name)
  // Letters such as `\o` and `\AA`.
  if (meaning?.type === 'symbol' && /^\\\w\w?$/.test(name)) return true
  const isWord =
    meaning?.type === 'symbol' || (meaning?.type === 'macro' && meaning.delimiters.length === 0)
  return isWord && (textOnly.test(name) || isKnownGlyph(name))
}

function printFormula(tex: Engine, tokens: readonly Token[], display: boolean): void {
  const source = toFormula(tex, tokens)
  if (source === '') return
  const {style} = tex.scope
  const custom = tex.host.options.math?.(source, {display})
  const raised = raisedText.exec(source)?.[1]
  if (custom !== undefined) print(tex, custom)
  else if (raised) tex.output.write(raised, {...style, marks: [...style.marks, 'superscript']})
  else {
    tex.budget.spend(formulaCost + 8 * source.length)
    const result = toMathml(source, display)
    if (typeof result === 'string') printSource(tex, toSource(tokens), result)
    else tex.output.append(result, style.marks)
  }
}

function printSource(tex: Engine, source: string, fault: string): void {
  tex.host.warn('bad-math', `Cannot render ${quote(`$${source}$`)}; ${fault}`, source)
  tex.write(`$${source}$`)
}

function unclosed(tex: Engine, opener: string): void {
  const advice = opener === '$' ? 'write `\\$` for a dollar sign' : 'close it'
  tex.host.warn('unclosed-math', `A \`${opener}\` is never closed; ${advice}`, opener)
  tex.write(opener)
}

function acceptShift({input}: Engine): boolean {
  const next = input.next()
  if (next?.kind !== 'math') input.back(next)
  return next?.kind === 'math'
}

/** What a `$` does. */
export function shiftToMath(tex: Engine): void {
  tex.output.flush()
  const display = acceptShift(tex)
  const tokens = readFormula(tex, '$')
  if (tokens && display) acceptShift(tex)
  if (tokens) printFormula(tex, tokens, display)
  else unclosed(tex, display ? '$$' : '$')
}

function delimited(closer: string, display: boolean): Meaning {
  return command((tex, {text}) => {
    const tokens = readFormula(tex, closer)
    if (tokens && closer === '\\end') tex.input.back(commandToken(closer))
    if (tokens) printFormula(tex, tokens, display)
    else unclosed(tex, text)
  })
}

export function math(): Table {
  return {
    '(': delimited('\\)', false),
    '[': delimited('\\]', true),
    math: delimited('\\end', false),
    displaymath: delimited('\\end', true),
    ensuremath: command((tex) => printFormula(tex, tex.input.argument(), false))
  }
}
