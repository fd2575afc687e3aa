import {Category, withCategory} from '../tex/catcodes.js'
import type {Engine} from '../tex/engine.js'
import {command, each, type Meaning, type Register, type Table} from '../tex/meaning.js'
import {
  catcodeIndex,
  clamp,
  nextSolid,
  point,
  registerFamilyNames,
  registerValue,
  scanDimension,
  scanGlue,
  scanKeyword,
  scanNumber,
  scanRegister
} from '../tex/quantities.js'
import type {Token} from '../tex/token.js'
import {readTarget} from './signatures.js'

const scanners = {count: scanNumber, dimension: scanDimension, glue: scanGlue}

function setCategory({scope}: Engine, code: number, category: number): void {
  // Lines keep their ends, or comments and entries would lose theirs.
  if (code >= 32 && code < 128 && category >= 0 && category <= 15) {
    scope.catcodes = withCategory(scope.catcodes, code, category)
  }
}

function store(tex: Engine, register: Register, value: number): void {
  const character = catcodeIndex(register)
  if (character === undefined) tex.assign(register.slot, {type: 'number', value: clamp(value)})
  else {
    setCategory(tex, character, value)
    tex.finishAssignment()
  }
}

/** As in `\parskip=0pt`: `token` names a register, and a value follows. */
export function assignRegister(tex: Engine, token: Token): void {
  const register = scanRegister(tex, token)
  if (!register) return
  scanKeyword(tex, '=')
  if (register.kind !== 'tokens') store(tex, register, scanners[register.kind](tex))
  else {
    tex.input.back(nextSolid(tex))
    tex.assign(register.slot, {type: 'tokens', tokens: tex.input.argument()})
  }
}

function arithmetic(operate: (value: number, operand: number) => number, isSum = false): Meaning {
  return command((tex) => {
    const register = scanRegister(tex, nextSolid(tex))
    scanKeyword(tex, 'by')
    const operand = isSum && register?.kind !== 'count' ? scanGlue(tex) : scanNumber(tex)
    if (register) store(tex, register, operate(registerValue(tex, register), operand))
  })
}

/** `\setlength` and `\addtolength`. A package's length that is not known here is left alone. */
function setLength(adds: boolean): Meaning {
  return command((tex) => {
    const {input} = tex
    const register = input.isolate(input.argument(), () => scanRegister(tex, nextSolid(tex)))
    const value = input.isolate(input.argument(), () => scanGlue(tex))
    if (register) store(tex, register, value + (adds ? registerValue(tex, register) : 0))
  })
}

function allocator(kind: Register['kind']): Meaning {
  return command((tex, token) => {
    const name = readTarget(tex, token)
    if (name) tex.scope.set(name, {type: 'register', kind, slot: `register ${name}`}, true)
  })
}

function characterDefinition(tex: Engine, token: Token): void {
  const name = readTarget(tex, token)
  scanKeyword(tex, '=')
  const value = scanNumber(tex)
  if (name) tex.assign(name, {type: 'number', value})
}

function parameters(kind: Register['kind'], names: string): Table {
  const entries = names.trim().split(/\s+/)
  return Object.fromEntries(entries.map((slot) => [slot, {type: 'register', kind, slot}]))
}

function constant(value: number): Meaning {
  return {type: 'number', value}
}

export function registers(): Table {
  return {
    ...each(registerFamilyNames().join(' '), command(assignRegister)),
    advance: arithmetic((value, operand) => value + operand, true),
    multiply: arithmetic((value, operand) => value * operand),
    divide: arithmetic((value, operand) => (operand === 0 ? value : value / operand)),
    setlength: setLength(false),
    addtolength: setLength(true),
    ...each('newcount newbox newsavebox newread newwrite', allocator('count')),
    newdimen: allocator('dimension'),
    ...each('newskip newlength', allocator('glue')),
    newtoks: allocator('tokens'),
    ...each('chardef mathchardef', command(characterDefinition)),
    makeatletter: command((tex) => setCategory(tex, 64, Category.letter)),
    makeatother: command((tex) => setCategory(tex, 64, Category.other)),
    '@ne': constant(1),
    'tw@': constant(2),
    'm@ne': constant(-1),
    '@m': constant(1000),
    '@M': constant(10_000),
    'p@': constant(point),
    active: constant(Category.active),
    ...parameters(
      'count',
      `spacefactor language tolerance pretolerance hbadness vbadness looseness hyphenpenalty
    exhyphenpenalty clubpenalty @clubpenalty widowpenalty interlinepenalty binoppenalty relpenalty
    brokenpenalty lefthyphenmin righthyphenmin hangafter escapechar endlinechar newlinechar uchyph
    fam lastpenalty count@ @tempcnta @tempcntb c@enumiv c@enumi`
    ),
    ...parameters(
      'dimension',
      `z@ parindent hangindent hsize vsize hfuzz vfuzz emergencystretch mathsurround lastkern
    leftmargin rightmargin labelsep labelwidth itemindent listparindent textwidth linewidth
    columnwidth textheight fboxsep fboxrule bibindent dimen@ @tempdima @tempdimb`
    ),
    ...parameters(
      'glue',
      `spaceskip xspaceskip baselineskip lineskip parskip parfillskip leftskip rightskip lastskip
    itemsep parsep topsep partopsep bibhang bibsep smallskipamount medskipamount bigskipamount
    fill Urlmuskip skip@ @tempskipa`
    ),
    ...parameters('tokens', 'everypar everymath toks@ @temptokena')
  }
}
