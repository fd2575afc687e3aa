// Numbers and units, as siunitx prints them by default.

import {parseCharacters} from '../tex/characters.js'
import type {Engine} from '../tex/engine.js'
import {tokenize} from '../tex/lexer.js'
import {createMacro, undelimited} from '../tex/macro.js'
import {command, each, expandable, type Meaning, type Table} from '../tex/meaning.js'
import {type Token, toSource} from '../tex/token.js'
import {ignoring, readTarget} from './signatures.js'

const prefixes = parseCharacters(`
  quecto q  ronto r  yocto y  zepto z  atto a  femto f  pico p  nano n  micro µ  milli m  centi c
  deci d  deca da  deka da  hecto h  kilo k  mega M  giga G  tera T  peta P  exa E  zetta Z  yotta Y
  ronna R  quetta Q  kibi Ki  mebi Mi  gibi Gi  tebi Ti  pebi Pi  exbi Ei`)

const units = parseCharacters(`
  ampere A  candela cd  kelvin K  kilogram kg  gram g  metre m  meter m  mole mol  second s
  becquerel Bq  degreeCelsius °C  celsius °C  coulomb C  farad F  gray Gy  hertz Hz  henry H  joule J
  katal kat  lumen lm  lux lx  newton N  ohm Ω  pascal Pa  radian rad  siemens S  sievert Sv
  steradian sr  tesla T  volt V  watt W  weber Wb  astronomicalunit au  bel B  dalton Da  day d
  decibel dB  degree °  electronvolt eV  hectare ha  hour h  litre L  liter L  arcminute ′
  minute min  arcsecond ″  neper Np  tonne t  percent \\%  angstrom Å  atomicmassunit u  bar bar
  barn b  knot kn  mmHg mmHg  nauticalmile M  bit bit  byte B  kohm kΩ  Mohm MΩ  mohm mΩ  kWh kWh
  clight c  planckbar ℏ  elementarycharge e`)

/** Such as `\km` and `\uL`, which print their names. */
const abbreviation = /^([afpnumcdhkMGT]?)(g|m|s|mol|A|[lL]|Hz|N|Pa|V|W|J|eV|F|H|C|T|K|B)$/

const powers: Readonly<Record<string, string>> = {square: '2', squared: '2', cubic: '3', cubed: '3'}

const unitPiece =
  /\\(tothe|raiseto|of) ?(?:\{([^{}]*)\}|(\w))|([\^_]) ?(?:\{([^{}]*)\}|(.))|\\([a-zA-Z]+) ?(\{[^{}]*\})?|[.~]|\\,|(\\?.)/g

function script(kind: 'super' | 'sub', text: string): string {
  return `\\text${kind}script{${text.replace('-', '−')}}`
}

function unitSymbol(name: string): string | undefined {
  const [, prefix, unit] = abbreviation.exec(name) ?? []
  return units.get(name) ?? (unit && (prefix === 'u' ? 'µ' : prefix) + unit)
}

/** The TeX for `\kilo\metre\per\second\squared`, or for `km.s^{-2}`. */
function formatUnit(source: string): string {
  const fresh = () => ({symbol: '', power: '', isInverse: false, isWhole: false})
  const factors = [fresh()]
  for (const [
    ,
    operator,
    group,
    digit,
    mark,
    scripted,
    single,
    name = '',
    argument = '',
    literal
  ] of source.matchAll(unitPiece)) {
    let factor = factors.at(-1) as ReturnType<typeof fresh>
    const value = group ?? digit ?? scripted ?? single ?? powers[name] ?? ''
    if (mark) factor.symbol += `}${script(mark === '^' ? 'super' : 'sub', value)}\\mbox{`
    else if (operator === 'of') factor.symbol += `}${script('sub', value)}\\mbox{`
    else if (operator === 'tothe' || name === 'squared' || name === 'cubed') factor.power = value
    else if (literal) factor.symbol += literal.trim()
    else {
      if (factor.isWhole || !(name || operator)) {
        factor = fresh()
        factors.push(factor)
      }
      if (operator || Object.hasOwn(powers, name)) factor.power = value
      else if (name === 'per') factor.isInverse = true
      else if (name) {
        factor.isWhole = !prefixes.has(name)
        factor.symbol += (prefixes.get(name) ?? unitSymbol(name) ?? `\\${name} `) + argument
      }
    }
  }
  const printed = factors.map(({symbol, power, isInverse}) => {
    const exponent = isInverse ? `-${power || 1}` : power
    return symbol && `\\mbox{${symbol}}${exponent && script('super', exponent)}`
  })
  return printed.filter(Boolean).join('\\,').replaceAll('/}\\,', '/}')
}

/** Five digits or more are set in threes, counted from the decimal point. */
function formatDecimal(_: string, whole: string, fraction = ''): string {
  const group = (digits: string, gaps: RegExp): string =>
    digits.length > 4 && digits.length < 100 ? digits.replace(gaps, '\\,') : digits
  const decimals = fraction && `.${group(fraction, /(?<=^(?:\d{3})+)\B/g)}`
  return group(whole || '0', /\B(?=(?:\d{3})+$)/g) + decimals
}

function formatNumber(source: string): string {
  const text = source.replace(/(?<!\\[a-zA-Z]+) |\\,/g, '')
  const [, mantissa = text, exponent] = /^(|.*[\d)])[eEdD]\+?(-?\d+)$/.exec(text) ?? []
  const digits = mantissa
    .replace(/(?=[.,]?\d)(\d*)(?:[.,](\d+))?/g, formatDecimal)
    .replace(/(?<=\d)(?:\+-|\\pm ?)/g, ' ± ')
    .replace(/(?<=\d)x(?=\d)/g, ' × ')
    .replace('+-', '±')
    .replace(/^-/, '−')
  if (!exponent) return `\\mbox{${digits}}`
  return `\\mbox{${digits && `${digits} × `}10}${script('super', exponent)}`
}

/** Degrees, minutes and seconds of arc follow their number with no space. */
function withUnit(number: string, unit: string): string {
  const gap = unit === '' || /^\\mbox\{[°′″]\}/.test(unit) ? '' : '\\,'
  return formatNumber(number) + gap + unit
}

const joiners = {
  one: (values: string[]) => values.join(''),
  range: (values: string[]) => values.join('\\mbox{ to }'),
  product: (values: string[]) => values.join('\\mbox{ × }'),
  list: (values: string[]) =>
    [values.slice(0, -1).join('\\mbox{, }'), values.at(-1)].filter(Boolean).join('\\mbox{ and }')
}

/** Expands to what `format` makes of the arguments, so that it works in a formula too. */
function formatting(format: (read: () => string, tex: Engine) => string): Meaning {
  return expandable((tex) => {
    tex.input.optional()
    const source = format(() => tex.input.name(), tex)
    tex.budget.spend(source.length)
    tex.input.insert(tokenize(source))
  })
}

function numbers(kind: keyof typeof joiners, hasUnit: boolean): Meaning {
  return formatting((read, {input}) => {
    const values =
      kind === 'range' ? [read(), read()] : read().split(kind === 'product' ? 'x' : ';')
    const before = hasUnit ? toSource(input.optional() ?? []) : ''
    const unit = hasUnit ? formatUnit(read()) : ''
    return before + joiners[kind](values.map((value) => withUnit(value, unit)))
  })
}

function declareUnit(tex: Engine, definer: Token): void {
  tex.input.optional()
  const name = readTarget(tex, definer)
  const body = tokenize(formatUnit(tex.input.name()))
  if (name) tex.assign(name, createMacro(undelimited(0), body, tex.origin))
}

export function siunitx(): Table {
  return {
    ...each('num tablenum', numbers('one', false)),
    numrange: numbers('range', false),
    numlist: numbers('list', false),
    numproduct: numbers('product', false),
    ...each('qty SI', numbers('one', true)),
    ...each('qtyrange SIrange', numbers('range', true)),
    ...each('qtylist SIlist', numbers('list', true)),
    qtyproduct: numbers('product', true),
    ...each(
      'unit si',
      formatting((read) => formatUnit(read()))
    ),
    ang: formatting((read) =>
      read()
        .split(';')
        .map((part, index) => part && `${formatNumber(part)}\\mbox{${'°′″'.charAt(index)}}`)
        .join('')
    ),
    DeclareSIUnit: command(declareUnit),
    sisetup: ignoring('{')
  }
}
