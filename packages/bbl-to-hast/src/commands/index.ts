import {fromLatex, fromPack} from '../packs/index.js'
import type {Vocabulary} from '../tex/engine.js'
import type {Meaning} from '../tex/meaning.js'
import {accents} from './accents.js'
import {amsrefs} from './amsrefs.js'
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
import {assignRegister, registers} from './registers.js'
import {spacing, tie} from './spacing.js'
import {symbols} from './symbols.js'
import {unknownCommand} from './unknown.js'

let builtIns: Map<string, Meaning> | undefined

/** The tables are made on first use, so that importing costs little. */
function collectBuiltIns(): Map<string, Meaning> {
  const tex = [definitions, expansion, conditionals, registers, groups, files, ifthen]
  const text = [fonts, accents, symbols, spacing, boxes, links, math, citations, items, amsrefs]
  const all = new Map([['~', tie]])
  for (const table of [...tex, ...text]) {
    for (const [name, meaning] of Object.entries(table())) all.set(`\\${name}`, meaning)
  }
  return all
}

function builtIn(name: string): Meaning | undefined {
  builtIns ??= collectBuiltIns()
  return builtIns.get(name) ?? fromLatex(name, builtIn)
}

function resolve(name: string): Meaning | undefined {
  return builtIn(name) ?? fromPack(name, builtIn)
}

/** Shared by every engine, and never changed by one. */
export const vocabulary: Vocabulary = {
  builtIn,
  resolve,
  unknown: unknownCommand,
  math: shiftToMath,
  assign: assignRegister
}
