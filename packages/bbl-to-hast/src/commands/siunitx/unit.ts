import {parseCharacters} from '../../tex/characters.js'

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

const powers = parseCharacters('square 2  squared 2  cubic 3  cubed 3')

/** A command that takes an argument, with it; any other, with a group that follows; a character. */
const piece = /(\\(?:tothe|raiseto|of)\b|[\^_]) ?(\{[^{}]*\}|.)|\\([a-zA-Z]+) ?(\{[^{}]*\})?|\\?./g

/** One of the units that are multiplied together. Its `symbol` is TeX for inside an `\mbox`. */
class Factor {
  symbol = ''
  power = ''
  isInverse = false
  /** Whether it has its unit, so that a prefix or a `\per` starts the next. */
  isWhole = false

  /** A script stands outside the box, where a formula can have it too. */
  addScript(command: string, text: string): void {
    this.symbol += `}${command}{${text.replace('-', '−')}}\\mbox{`
  }

  /** Adds a command that goes before a unit, or is one. */
  add(name: string): void {
    if (name === 'per') this.isInverse = true
    else if (powers.has(name)) this.power = powers.get(name) as string
    else {
      this.symbol += prefixes.get(name) ?? unitSymbol(name) ?? `\\${name} `
      this.isWhole = !prefixes.has(name)
    }
  }

  finish(): string {
    if (this.symbol === '') return ''
    const exponent = this.isInverse ? `-${this.power || 1}` : this.power
    if (exponent) this.addScript('\\textsuperscript', exponent)
    return `\\mbox{${this.symbol}}`.replaceAll('\\mbox{}', '')
  }
}

function unitSymbol(name: string): string | undefined {
  const [, prefix, unit] = abbreviation.exec(name) ?? []
  return units.get(name) ?? (unit && (prefix === 'u' ? 'µ' : prefix) + unit)
}

/** The TeX for `\kilo\metre\per\second\squared`, or for `km.s^{-2}`. */
export function formatUnit(source: string): string {
  const factors = [new Factor()]
  for (const [text, operator, argument = '', name = '', group = ''] of source.matchAll(piece)) {
    const isSeparator = /^(?:[.~]|\\,)$/.test(text)
    const followsUnit = name === 'squared' || name === 'cubed'
    const startsUnit = (name !== '' && !followsUnit) || operator === '\\raiseto'
    if (isSeparator || (startsUnit && factors.at(-1)?.isWhole)) factors.push(new Factor())
    const factor = factors.at(-1) as Factor
    const value = argument.replace(/[{}]/g, '')
    if (operator === '^') factor.addScript('\\textsuperscript', value)
    else if (operator === '_' || operator === '\\of') factor.addScript('\\textsubscript', value)
    else if (operator) factor.power = value
    else if (name) factor.add(name)
    else if (!isSeparator) factor.symbol += text.trim()
    factor.symbol += group
  }
  const printed = factors.map((factor) => factor.finish()).filter(Boolean)
  return printed.join('\\,').replaceAll('/}\\,', '/}')
}
