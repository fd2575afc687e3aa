// Citations by number or label: [1–3], [Oka19], a raised 1–3, and Okafor [1].
import type {Item} from '../model.js'
import {hasNoteBetween, type Run, toRuns, type Wording, type Work} from './wording.js'

export function wordNumbers<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {open, close, separator} = wording.marks
  const only = works.length === 1 && wording.mode !== 'superscript' ? works[0] : undefined
  // Most citations are of one work, which needs no runs or ranges.
  if (only && only.prefix === undefined) {
    wording.write(open)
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
  if (wording.convention.bracketEach) {
    for (const run of runs) {
      if (run !== runs[0]) wording.write(separator)
      wording.prefix(run.first)
      wording.write(open)
      writeRanges(wording, run.works)
      wording.suffix(run.last)
      wording.write(close)
    }
    return
  }
  // A comma would run a note into the next number: [1, p. 3, 2].
  const afterNote = wording.options.citationPunctuation?.separator?.replace(',', ';') ?? '; '
  wording.write(open)
  for (const run of runs) {
    if (run !== runs[0]) wording.write(afterNote)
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
  writeNoteAfterRaised(wording, run.last, ' ')
}

function writeNoteAfterRaised<Note>(wording: Wording<Note>, work: Work<Note>, usual: string): void {
  const {convention, options} = wording
  const separator =
    options.citationPunctuation?.noteSeparator ?? convention.punctuation?.noteSeparator
  if (wording.raisedNote(work) !== undefined) wording.raiseNote(work, separator ?? '')
  else if (convention.notes === 'parenthesized' && standsApart(work)) {
    wording.write(' (')
    wording.suffix(work, '')
    wording.write(')')
  } else wording.suffix(work, separator ?? usual)
}

/** Whether there is a note, and not one that brings its own mark, as in `[@key: 3]`. */
function standsApart({suffix, suffixText = ''}: Work<unknown>): boolean {
  return suffix !== undefined && !/^[:;,.]/.test(suffixText)
}

function writeRanges<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {convention, options, marks, mode} = wording
  const {shortestRange = 3, rangeDash = '–'} = convention
  const compress = mode !== 'label' && (options.compressCitations ?? convention.compress ?? true)
  const separator = betweenNumbers(wording, marks.separator)
  const ranges = toRuns(works, (previous, work) => compress && isNext(previous.item, work.item))
  for (const range of ranges) {
    if (range !== ranges[0]) wording.write(separator)
    if (range.works.length < shortestRange) {
      writeLabels(wording, range.works, separator)
      continue
    }
    writeLabel(wording, range.first)
    wording.write(betweenNumbers(wording, rangeDash))
    for (const {item} of range.works.slice(1, -1)) if (item) wording.link(item, [])
    writeLabel(wording, range.last)
  }
}

function betweenNumbers<Note>({convention, marks}: Wording<Note>, mark: string): string {
  return convention.bracketEach ? marks.close + mark + marks.open : mark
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
    if (run !== runs[0]) wording.write(raised ? `${separator.trimEnd()} ` : separator)
    const author = run.first.suppressAuthor ? [] : wording.author(run.first)
    wording.add(author)
    if (author.length > 0 && (!raised || run.first.prefix !== undefined)) wording.write(' ')
    if (!raised) wording.write(open)
    wording.prefix(run.first, raised ? '' : ' ')
    wording.raise(() => {
      if (raised) wording.write(open)
      writeLabels(wording, run.works, betweenNumbers(wording, yearSeparator))
      if (raised) wording.write(close)
    })
    if (raised) writeNoteAfterRaised(wording, run.last, wording.marks.noteSeparator)
    else wording.close(run.last)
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
