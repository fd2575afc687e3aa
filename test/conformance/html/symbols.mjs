// Every math symbol that LaTeX and amssymb declare must print when it is typed outside a formula.
import {readFileSync} from 'node:fs'
import {fromTex} from '../../../packages/bbl-to-hast/dist/index.js'
import {kpsewhich} from '../lib/programs.mjs'

/** Pieces from which TeX builds braces and arrows. */
const pieces = /^\\(?:brace[lr][du]|[lr]hook|mapstochar)$/

export function checkMathSymbols(tally) {
  const source = ['fontmath.ltx', 'amssymb.sty']
    .map((name) => readFileSync(kpsewhich(name), 'latin1'))
    .join('')
  const names = source.match(/(?<=DeclareMath(?:Symbol|Delimiter)\s*\{)\\[a-zA-Z]+(?=\})/g)
  const unknown = names.filter(
    (name) => !pieces.test(name) && fromTex(`${name} x`).messages.length > 0
  )
  tally.record(`${names.length} math symbols`, unknown.join(' '))
}
