// Reads the characters of a DVI file, with their fonts and the gaps between them, from dvitype.
import {readFileSync} from 'node:fs'
import {kpsewhich} from '../lib/programs.mjs'

const POINT = 65_536
/** Kerns are narrower than the first of these, and spaces between words wider than the second. */
const [THIN_SPACE, WORD_SPACE] = [1.3 * POINT, 2.2 * POINT]

const readTexFile = (name) => readFileSync(kpsewhich(name), 'latin1')

const unicodeOf = new Map(
  Array.from(readTexFile('glyphtounicode.tex').matchAll(/\{(\w+)\}\{([\dA-F ]+)\}/g), (match) => [
    match[1],
    String.fromCodePoint(...match[2].split(' ').map((hex) => Number.parseInt(hex, 16)))
  ])
)

/** The text of each slot, for each of Latin Modern's encodings, by the start of a font's name. */
const encodings = Object.entries({
  'ec-': 'ec',
  'ts1-': 'ts1',
  'rm-': 'rm',
  lmmi: 'mathit',
  lmsy: 'mathsy'
}).map(([prefix, name]) => {
  const source = readTexFile(`lm-${name}.enc`).replace(/%.*/g, '')
  const glyphs = source.slice(source.indexOf('[')).match(/(?<=\/)\S+/g)
  const toText = (part) => unicodeOf.get(part) ?? '\ufffd'
  return {prefix, slots: glyphs.map((glyph) => glyph.split('.')[0].split('_').map(toText).join(''))}
})

const FONT_NAMES = {b: /lm(?:ss)?b/, i: /[io]\d+$/, sc: /csc/, tt: /lmt/, sf: /lmss/}

function describeFont(name) {
  const {slots} = encodings.find(({prefix}) => name.startsWith(prefix)) ?? {slots: []}
  if (!/^(?:ec|ts1)-/.test(name)) return {slots, fonts: ['math']}
  return {slots, fonts: Object.keys(FONT_NAMES).filter((font) => FONT_NAMES[font].test(name))}
}

/** Yields `{special, v}`, and `{text, fonts, left, right, v}` for a glyph or, with no text, a rule. */
function* readMarks(listing) {
  let [h, v, font] = [0, 0, undefined]
  for (const command of listing.split(/\n(?=\d+: )/)) {
    const left = h
    h = Number(/\bh:?=(?:-?\d+[+-]\d+=)?(-?\d+)/.exec(command)?.[1] ?? h)
    v = Number(/\bv:?=(?:-?\d+[+-]\d+=)?(-?\d+)/.exec(command)?.[1] ?? v)
    const [, slot] = /^\d+: set(?:char|1 )(\d+)/.exec(command) ?? []
    const [, width] = /^\d+: (?:set|put)rule height [1-9]\d*, width (\d+)/.exec(command) ?? []
    const [, special] = /^\d+: xxx '(label|text)'/.exec(command) ?? []
    const [, name] = /current font is (\S+)/.exec(command) ?? []
    if (name) font = describeFont(name)
    else if (special) yield {special, v}
    else if (slot) yield {text: font.slots[slot] ?? '\ufffd', fonts: font.fonts, left, right: h, v}
    else if (width > 0) yield {left, right: left + Number(width), v}
  }
}

/** Gives the runs `{text, fonts}` of what follows each `\special{label}` or `\special{text}`. */
export function readParts(listing) {
  const parts = []
  let baseline = 0
  for (const mark of readMarks(listing)) {
    const runs = parts.at(-1)
    const isNewLine = mark.v > baseline + 6 * POINT
    if (mark.special || (isNewLine && mark.text)) baseline = mark.v
    if (mark.special) parts.push([])
    else if (runs && !underline(runs, mark) && !takeAccent(runs, mark)) {
      const gap = mark.left - (runs.at(-1)?.right ?? mark.left)
      if (isNewLine || gap > WORD_SPACE) runs.push({text: ' ', fonts: []})
      else if (gap > THIN_SPACE) runs.push({text: '\u202f', fonts: []})
      const shift = Math.abs(mark.v - baseline) > POINT ? (mark.v < baseline ? 'sup' : 'sub') : []
      runs.push(
        mark.text ? {...mark, fonts: mark.fonts.concat(shift)} : {...mark, text: '—', fonts: []}
      )
    }
  }
  return parts
}

/** A rule under glyphs that have been set underlines them. Says whether `mark` is one. */
function underline(runs, mark) {
  const above = mark.text
    ? []
    : runs.filter(({left, v}) => left >= mark.left && mark.v > v && mark.v - v < 6 * POINT)
  for (const run of above) run.fonts = [...run.fonts, 'u']
  return above.length > 0
}

/** Where a font lacks an accented letter, the accent is set first. Says whether `mark` is under one. */
function takeAccent(runs, mark) {
  const [, accent] = /^ (\p{M})$/u.exec(runs.at(-1)?.text.normalize('NFKC')) ?? []
  if (accent && mark.text) runs.splice(-1, 1, {...mark, text: mark.text + accent})
  return Boolean(accent && mark.text)
}
