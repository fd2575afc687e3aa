// Boxes give their text and rules a dash: nothing is measured or placed.
import {element, text} from '../nodes.js'
import type {Engine} from '../tex/engine.js'
import {command, each, type Table} from '../tex/meaning.js'
import {
  dimensionOf,
  em,
  nextSolid,
  numberOf,
  scanDimension,
  scanKeyword,
  scanNumber
} from '../tex/quantities.js'
import {grouped} from '../tex/token.js'
import {ignoring, printingLast} from './signatures.js'
import {emSpaces} from './spacing.js'

/** The usual length of the rule that stands for a repeated author. */
const dashWidth = 3 * em

/** A rule has no text in a PDF, and has none here: it is struck-through white space. */
function drawRule(tex: Engine, width: number): void {
  if (width < em / 2) return
  const properties = {className: ['bib-rule'], style: 'text-decoration:line-through'}
  tex.output.append(element('span', properties, [text(emSpaces(width))]), tex.scope.style.marks)
}

function scanRuleWidth(tex: Engine): number {
  let width = 0
  for (;;) {
    if (scanKeyword(tex, 'width')) width = scanDimension(tex)
    else if (scanKeyword(tex, 'height') || scanKeyword(tex, 'depth')) scanDimension(tex)
    else return width
  }
}

function skipBoxSize(tex: Engine): void {
  if (scanKeyword(tex, 'to') || scanKeyword(tex, 'spread')) scanDimension(tex)
}

/** Russian's dash is shorter than an em dash, so styles draw it from two that overlap. */
const drawnDash = /^\s*\{\s*--\s*\\(?:hss|kern|hskip)[^{}]{0,20}?--\s*\}/

function box(tex: Engine): void {
  skipBoxSize(tex)
  if (!drawnDash.test(tex.input.ahead(40))) return
  tex.input.argument()
  tex.write('—')
}

function setBox(tex: Engine): void {
  const slot = `box ${scanNumber(tex)}`
  scanKeyword(tex, '=')
  const kind = nextSolid(tex)
  if (/^\\(?:[hv]box|vtop)$/.test(kind?.text ?? '')) {
    skipBoxSize(tex)
    tex.assign(slot, {type: 'tokens', tokens: tex.input.argument()})
  } else tex.input.back(kind)
}

function useBox(tex: Engine, number: number): void {
  const box = tex.scope.get(`box ${number}`)
  if (box?.type === 'tokens') tex.input.insert(grouped(box.tokens))
}

export function boxes(): Table {
  return {
    // The group that follows is read as any other.
    ...each('hbox vbox vtop vcenter', command(box)),
    ...each('mbox fbox rlap llap clap ooalign centerline leftline rightline', printingLast('')),
    ...each('makebox framebox', printingLast('[[')),
    smash: printingLast('['),
    parbox: printingLast('[[[{'),
    raisebox: printingLast('{[['),
    ...each('raise lower moveleft moveright', command(scanDimension)),
    ...each('phantom vphantom vadjust', ignoring('{')),
    hphantom: command((tex) => {
      tex.input.argument()
      tex.space()
    }),
    ...each('settowidth settoheight settodepth', ignoring('{{')),
    setbox: command(setBox),
    sbox: command((tex) => {
      const slot = `box ${numberOf(tex, tex.input.argument())}`
      tex.assign(slot, {type: 'tokens', tokens: tex.input.argument()})
    }),
    ...each(
      'box copy unhbox unhcopy unvbox unvcopy',
      command((tex) => useBox(tex, scanNumber(tex)))
    ),
    usebox: command((tex) => useBox(tex, numberOf(tex, tex.input.argument()))),
    ...each(
      'vrule hrule',
      command((tex) => drawRule(tex, scanRuleWidth(tex)))
    ),
    ...each(
      'hrulefill leaders',
      command((tex) => drawRule(tex, dashWidth))
    ),
    rule: command((tex) => {
      tex.input.optional()
      const width = dimensionOf(tex, tex.input.argument())
      if (dimensionOf(tex, tex.input.argument()) > 0) drawRule(tex, width)
    })
  }
}
