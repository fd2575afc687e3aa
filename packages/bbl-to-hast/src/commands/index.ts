// Every command that an engine starts with, and the order in which they are looked up.
import {fromLatex, fromPack} from '../packs/index.js'
import type {Lookup} from '../packs/pack.js'
import type {Vocabulary} from '../tex/engine.js'
import type {Meaning, Table} from '../tex/meaning.js'
import {accents} from './accents.js'
import {amsrefs} from './amsrefs.js'
import {babel} from './babel.js'
import {boxes} from './boxes.js'
import {citations} from './citations.js'
import {conditionals} from './conditionals.js'
import {definitions} from './definitions.js'
import {expansion} from './expansion.js'
import {files} from './files.js'
import {fonts} from './fonts.js'
import {groups} from './groups.js'
import {ifthen} from './ifthen.js'
import {items} from './items.js'
import {links} from './links.js'
import {math, shiftToMath} from './math.js'
import {mathSymbols} from './math-symbols.js'
import {assignRegister, registers} from './registers.js'
import {siunitx} from './siunitx/index.js'
import {spacing, tie} from './spacing.js'
import {symbols} from './symbols.js'
import {typeText} from './typed-text.js'
import {unknownCommand} from './unknown.js'

type Tables = ReadonlyArray<() => Table>

/** What TeX and LaTeX have. */
const latex: Tables = [
  ...[definitions, expansion, conditionals, registers, groups, files, ifthen],
  ...[fonts, accents, symbols, spacing, boxes, links, math, citations, items, amsrefs]
]

/** Packages that are not simplest said in TeX. Like the packs, they yield to any definition. */
const packages: Tables = [babel, siunitx, mathSymbols]

/** The tables are made on first use, so that importing costs little. */
function lookUpIn(tables: Tables): Lookup {
  let meanings: Map<string, Meaning> | undefined
  return (name) => {
    meanings ??= new Map(
      tables.flatMap((table) => Object.entries(table()).map(([key, value]) => [`\\${key}`, value]))
    )
    return meanings.get(name)
  }
}

const [inLatex, inPackages] = [lookUpIn(latex), lookUpIn(packages)]

function builtIn(name: string): Meaning | undefined {
  return name === '~' ? tie : (inLatex(name) ?? fromLatex(name, builtIn))
}

function resolve(name: string): Meaning | undefined {
  return builtIn(name) ?? fromPack(name, builtIn) ?? inPackages(name)
}

/** Shared by every engine, and never changed by one. */
export const vocabulary: Vocabulary = {
  builtIn,
  resolve,
  unknown: unknownCommand,
  text: typeText,
  math: shiftToMath,
  assign: assignRegister
}
