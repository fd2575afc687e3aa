// Reads TeX's numbers, dimensions and glue (The TeXbook, chapter 24).
import type {Engine} from './engine.js'
import type {Register} from './meaning.js'
import {isCharacter, type Token} from './token.js'

/** Dimensions are in scaled points, as TeX's are. */
export const point = 65536
/** That of a 10-point font. */
export const em = 10 * point

const units: ReadonlyArray<readonly [string, number]> = Object.entries({
  pt: point,
  em,
  ex: 4.3 * point,
  in: 72.27 * point,
  cm: 28.45 * point,
  mm: 2.845 * point,
  pc: 12 * point,
  bp: 1.00375 * point,
  px: 1.00375 * point,
  dd: 1.07 * point,
  cc: 12.84 * point,
  sp: 1,
  mu: em / 18,
  filll: 0,
  fill: 0,
  fil: 0
})

const largest = 2 ** 31 - 1

export function clamp(value: number): number {
  return Math.max(-largest, Math.min(largest, Math.trunc(value) || 0))
}

/** The next unexpandable token that is no space. */
export function nextSolid(tex: Engine): Token | undefined {
  let token = tex.nextExpanded()
  while (token?.kind === 'space') token = tex.nextExpanded()
  return token
}

function skipOneSpace(tex: Engine): void {
  const token = tex.nextExpanded()
  if (token?.kind !== 'space') tex.input.back(token)
}

/** Takes `word`, in either letter case, if it comes next. Spaces before it are dropped anyway. */
export function scanKeyword(tex: Engine, word: string): boolean {
  const seen: Token[] = []
  for (const letter of word) {
    const token = seen.length === 0 ? nextSolid(tex) : tex.nextExpanded()
    if (token) seen.push(token)
    if (token?.kind !== 'text' || token.text.toLowerCase() !== letter) {
      tex.input.insert(seen)
      return false
    }
  }
  return true
}

function scanSign(tex: Engine): number {
  let sign = 1
  for (;;) {
    const token = nextSolid(tex)
    if (isCharacter(token, '-')) sign = -sign
    else if (!isCharacter(token, '+')) {
      tex.input.back(token)
      return sign
    }
  }
}

function scanCharacters(tex: Engine, pattern: RegExp): string {
  let characters = ''
  let token = tex.nextExpanded()
  for (; token?.kind === 'text' && pattern.test(token.text); token = tex.nextExpanded()) {
    characters += token.text
  }
  tex.input.back(token)
  return characters
}

/** Registers that a number picks, as in `\count0`, by their command. */
const registerFamilies: ReadonlyMap<string, Register['kind']> = new Map([
  ['\\count', 'count'],
  ['\\catcode', 'count'],
  ['\\sfcode', 'count'],
  ['\\lccode', 'count'],
  ['\\uccode', 'count'],
  ['\\mathcode', 'count'],
  ['\\dimen', 'dimension'],
  ['\\wd', 'dimension'],
  ['\\ht', 'dimension'],
  ['\\dp', 'dimension'],
  ['\\fontdimen', 'dimension'],
  ['\\skip', 'glue'],
  ['\\toks', 'tokens']
])

export function registerFamilyNames(): string[] {
  return [...registerFamilies.keys()].map((name) => name.slice(1))
}

/** The register that `token` and what follows it name, if they name one. */
export function scanRegister(tex: Engine, token: Token | undefined): Register | undefined {
  if (token?.kind !== 'command') return undefined
  const meaning = tex.resolve(token.text)
  if (meaning?.type === 'register') return meaning
  const kind = registerFamilies.get(token.text)
  if (!kind) return undefined
  const index = tex.deeper(() => scanNumber(tex))
  if (token.text === '\\fontdimen') nextSolid(tex)
  return {type: 'register', kind, slot: `${token.text.slice(1)} ${index}`}
}

/** The character whose category code a register is, if it is one. */
export function catcodeIndex({slot}: Register): number | undefined {
  return slot.startsWith('catcode ') ? Number(slot.slice('catcode '.length)) : undefined
}

export function registerValue(tex: Engine, register: Register): number {
  const character = catcodeIndex(register)
  if (character !== undefined) return tex.scope.catcodes[character] ?? 12
  if (register.slot === 'spacefactor') return spaceFactor(tex)
  const stored = tex.scope.get(register.slot)
  return stored?.type === 'number' ? stored.value : 0
}

const spaceFactors: Record<string, number> = {
  '.': 3000,
  '?': 3000,
  '!': 3000,
  ':': 2000,
  ';': 1500,
  ',': 1250
}

/** Styles read it to learn whether a sentence has just ended. */
function spaceFactor(tex: Engine): number {
  const last = tex.output.lastCharacter
  const set = tex.scope.get(`sfcode ${last.codePointAt(0)}`)
  return set?.type === 'number' ? set.value : (spaceFactors[last] ?? 1000)
}

/** A value that TeX holds, as opposed to one written in digits. */
function scanInternal(tex: Engine): {value: number; isDimension: boolean} | undefined {
  const token = nextSolid(tex)
  const meaning = token?.kind === 'command' ? tex.resolve(token.text) : undefined
  if (meaning?.type === 'number') return {value: meaning.value, isDimension: false}
  if (token?.text === '\\numexpr' || token?.text === '\\dimexpr') {
    const isDimension = token.text === '\\dimexpr'
    return {value: tex.deeper(() => scanExpression(tex, isDimension)), isDimension}
  }
  const register = scanRegister(tex, token)
  if (register) return {value: registerValue(tex, register), isDimension: register.kind !== 'count'}
  tex.input.back(token)
  return undefined
}

export function scanNumber(tex: Engine): number {
  const sign = scanSign(tex)
  return clamp(sign * (scanInternal(tex)?.value ?? scanConstant(tex)))
}

function scanConstant(tex: Engine): number {
  const first = tex.nextExpanded()
  let value: number
  if (isCharacter(first, '`')) value = characterCode(tex.input.nextSingle())
  else if (isCharacter(first, "'")) value = Number.parseInt(scanCharacters(tex, /[0-7]/), 8)
  else if (isCharacter(first, '"')) value = Number.parseInt(scanCharacters(tex, /[\dA-F]/), 16)
  else {
    tex.input.back(first)
    value = Number(scanCharacters(tex, /\d/))
  }
  skipOneSpace(tex)
  return value
}

function characterCode(token: Token | undefined): number {
  return token?.text.codePointAt(token.kind === 'command' && token.text.length > 1 ? 1 : 0) ?? 0
}

export function scanDimension(tex: Engine): number {
  const sign = scanSign(tex)
  const internal = scanInternal(tex)
  if (internal?.isDimension) return sign * internal.value
  const digits = internal ? '' : scanCharacters(tex, /[\d.,]/)
  const factor = internal?.value ?? Number.parseFloat(digits.replace(',', '.'))
  return clamp(sign * factor * scanUnit(tex))
}

function scanUnit(tex: Engine): number {
  const internal = scanInternal(tex)
  if (internal) return internal.value
  scanKeyword(tex, 'true')
  const unit = units.find(([name]) => scanKeyword(tex, name))
  if (unit) skipOneSpace(tex)
  return unit?.[1] ?? point
}

/** The natural size of glue. Its stretch and shrink are read and dropped. */
export function scanGlue(tex: Engine): number {
  const size = scanDimension(tex)
  if (scanKeyword(tex, 'plus')) scanDimension(tex)
  if (scanKeyword(tex, 'minus')) scanDimension(tex)
  return size
}

/** The value of an argument such as `\hspace`'s. */
export function dimensionOf(tex: Engine, tokens: readonly Token[]): number {
  return tex.input.isolate(tokens, () => scanDimension(tex))
}

export function numberOf(tex: Engine, tokens: readonly Token[]): number {
  return tex.input.isolate(tokens, () => scanNumber(tex))
}

function roundOutwards(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value))
}

/** The arithmetic of `\numexpr` and `\dimexpr`. */
function scanExpression(tex: Engine, isDimension: boolean): number {
  const operand = (scan: (tex: Engine) => number): number => {
    if (!scanKeyword(tex, '(')) return scan(tex)
    const value = tex.deeper(() => scanExpression(tex, scan === scanDimension))
    scanKeyword(tex, ')')
    return value
  }
  const first = isDimension ? scanDimension : scanNumber
  let sum = 0
  let term = operand(first)
  for (;;) {
    const token = nextSolid(tex)
    if (isCharacter(token, '*')) term = clamp(term * operand(scanNumber))
    else if (isCharacter(token, '/')) term = clamp(roundOutwards(term / operand(scanNumber)))
    else if (isCharacter(token, '+') || isCharacter(token, '-')) {
      sum += term
      term = operand(first) * (isCharacter(token, '-') ? -1 : 1)
    } else {
      if (token?.text !== '\\relax') tex.input.back(token)
      return clamp(sum + term)
    }
  }
}
