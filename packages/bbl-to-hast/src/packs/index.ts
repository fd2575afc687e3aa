/// <reference path="../tex.d.ts" />

import type {Meaning} from '../tex/meaning.js'
import abntex from './abntex.tex'
import acm from './acm.tex'
import ams from './ams.tex'
import apacite from './apacite.tex'
import asl from './asl.tex'
import astronomy from './astronomy.tex'
import babel from './babel.tex'
import babelbib from './babelbib.tex'
import biblatex from './biblatex.tex'
import chicago from './chicago.tex'
import common from './common.tex'
import elsevier from './elsevier.tex'
import harvard from './harvard.tex'
import ieee from './ieee.tex'
import ims from './ims.tex'
import jurabib from './jurabib.tex'
import latexSource from './latex.tex'
import letters from './letters.tex'
import logos from './logos.tex'
import math from './math.tex'
import natbib from './natbib.tex'
import {type Lookup, Pack} from './pack.js'
import revtex from './revtex.tex'
import tugboat from './tugboat.tex'
import words from './words.tex'

const latex = new Pack(latexSource)
const glyphs = new Pack(letters, logos)
const packages = new Pack(
  natbib,
  apacite,
  harvard,
  chicago,
  babel,
  babelbib,
  biblatex,
  abntex,
  ims,
  revtex,
  ams,
  acm,
  ieee,
  elsevier,
  asl,
  astronomy,
  jurabib,
  words,
  math,
  tugboat,
  common
)

/** The part of LaTeX that is simplest said in TeX. */
export function fromLatex(name: string, builtIn: Lookup): Meaning | undefined {
  return latex.get(name, builtIn)
}

/** What some package or class would define `name` as. */
export function fromPack(name: string, builtIn: Lookup): Meaning | undefined {
  return packages.get(name, builtIn) ?? glyphs.get(name, builtIn)
}

/** Whether `name` is a letter, an accent or a logo that a pack has. */
export function isKnownGlyph(name: string): boolean {
  return glyphs.has(name) || /^\\(?:La)?TeX$/.test(name)
}
