// Citations by number or label: [1–3], [Oka19], a raised 1–3, and Okafor [1].
import type {Item} from '../model.js'
import {hasNoteBetween, type Run, toRuns, type Wording, type Work} from './state.js'

const SHORTEST_RANGE = 3

export function wordNumbers<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {open, close, separator} = wording.marks
  const only = works.length === 1 && wording.mode !== 'superscript' ? works[0] : undefined
  // Most citations are of one work, which needs no runs or ranges.
  if (only) {
    wording.write(open)
    wording.prefix(only)
    writeLabel(wording, only)
    wording.suffix(only)
    wording.write(close)
    return
  }
  const runs = toRuns(works, (previous, work) => !hasNoteBetween(previous, work))
  if (wording.mode === 'superscript') {
    for (const run of runs) {
      if (run !== runs[0]) wording.write('; ')
      writeRaised(wording, run)
    }
    return
  }
  wording.write(open)
  for (const run of runs) {
    // A comma would run a note into the next number: [1, p. 3, 2].
    if (run !== runs[0]) wording.write(separator.replace(',', ';'))
    wording.prefix(run.first)
    writeRanges(wording, run.works)
    wording.suffix(run.last)
  }
  wording.write(close)
}

/** natbib leaves the notes of a superscript on the line. */
function writeRaised<Note>(wording: Wording<Note>, run: Run<Note>): void {
  wording.prefix(run.first, '')
  wording.raise(() => {
    wording.write(wording.marks.open)
    writeRanges(wording, run.works)
    wording.write(wording.marks.close)
  })
  wording.suffix(run.last, wording.options.citationPunctuation?.noteSeparator ?? ' ')
}

function writeRanges<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const compress = wording.mode !== 'label' && wording.options.compressCitations !== false
  const ranges = toRuns(works, (previous, work) => compress && isNext(previous.item, work.item))
  for (const range of ranges) {
    if (range !== ranges[0]) wording.write(wording.marks.separator)
    if (range.works.length < SHORTEST_RANGE) {
      writeLabels(wording, range.works, wording.marks.separator)
      continue
    }
    writeLabel(wording, range.first)
    wording.write('–')
    for (const {item} of range.works.slice(1, -1)) if (item) wording.link(item, [])
    writeLabel(wording, range.last)
  }
}

function isNext(previous: Item | undefined, item: Item | undefined): boolean {
  if (!previous || !item || previous.citeLabel || item.citeLabel) return false
  return item.number === previous.number + 1
}

export function wordNamesAndNumbers<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {open, close, separator, yearSeparator} = wording.marks
  const raised = wording.mode === 'superscript'
  const runs = toRuns(works, (previous, work) => wording.sharesAuthor(previous, work))
  for (const run of runs) {
    const {item, suppressAuthor} = run.first
    if (run !== runs[0]) wording.write(raised ? `${separator} ` : separator)
    const author = item && !suppressAuthor ? wording.author(item) : []
    wording.add(author)
    if (author.length > 0 && (!raised || run.first.prefix !== undefined)) wording.write(' ')
    if (!raised) wording.write(open)
    wording.prefix(run.first, raised ? '' : ' ')
    wording.raise(() => {
      if (raised) wording.write(open)
      writeLabels(wording, run.works, yearSeparator)
      if (raised) wording.write(close)
    })
    wording.suffix(run.last)
    if (!raised) wording.write(close)
  }
}

function writeLabels<Note>(
  wording: Wording<Note>,
  works: Array<Work<Note>>,
  between: string
): void {
  for (const work of works) {
    if (work !== works[0]) wording.write(between)
    writeLabel(wording, work)
  }
}

function writeLabel<Note>(wording: Wording<Note>, {item, key}: Work<Note>): void {
  if (item) wording.link(item, wording.label(item))
  else wording.unknown(key)
}
