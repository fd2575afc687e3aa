// Citations by name: (Okafor, 2019a,b), Okafor (2019), and a name or a year alone.
import type {ElementContent} from 'hast'
import type {Item} from '../model.js'
import {cloneNode, text} from '../nodes.js'
import {type Run, toRuns, type Wording, type Work} from './wording.js'

function byAuthor<Note>(wording: Wording<Note>, works: Array<Work<Note>>): Array<Run<Note>> {
  return toRuns(
    works,
    (previous, work) =>
      Boolean(previous.item?.year && work.item?.year) && wording.sharesAuthor(previous, work)
  )
}

export function wordParenthetical<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {open, separator} = wording.marks
  const runs = byAuthor(wording, works)
  wording.write(open)
  for (const run of runs) {
    const {item, key, suppressAuthor} = run.first
    if (run !== runs[0]) wording.write(separator)
    wording.prefix(run.first)
    if (item?.citeLabel) wording.link(item, wording.label(item))
    else if (item) {
      const author = suppressAuthor ? [] : wording.author(run.first)
      wording.link(item, orLabel(withYear(wording, author, wording.year(item)), item))
      writeFurtherYears(wording, run)
    } else wording.unknown(key)
    if (run === runs.at(-1)) wording.close(run.last)
    else wording.suffix(run.last)
  }
}

function withYear<Note>(
  wording: Wording<Note>,
  author: ElementContent[],
  year: string
): ElementContent[] {
  if (year === '') return author
  if (author.length === 0) return [text(year)]
  const {authorYearSeparator} = wording.marks
  const {undatedSeparator = authorYearSeparator, commaInsideQuotes} = wording.convention
  const separator = /\d/.test(year) ? authorYearSeparator : undatedSeparator
  const last = author.at(-1)
  if (
    commaInsideQuotes &&
    separator.startsWith(',') &&
    last?.type === 'text' &&
    last.value.endsWith('”')
  ) {
    // A question or an exclamation takes no comma.
    const title = last.value.replace(/(?<![?!])”$/, ',”')
    return [...author.slice(0, -1), text(`${title}${separator.slice(1)}${year}`)]
  }
  return [...author, text(separator + year)]
}

export function wordTextual<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {open, separator} = wording.marks
  const runs = byAuthor(wording, works)
  for (const run of runs) {
    const {item, suppressAuthor} = run.first
    if (run !== runs[0]) wording.write(separator)
    if (!item || !(item.year || item.citeLabel)) {
      writeEach(wording, [run.first], (_, undated) => wording.author(undated))
      continue
    }
    const author = suppressAuthor ? [] : wording.author(run.first)
    wording.add(author)
    wording.write(author.length > 0 ? ` ${open}` : open)
    wording.prefix(run.first)
    wording.link(item, item.citeLabel ? wording.label(item) : [text(wording.year(item))])
    writeFurtherYears(wording, run)
    wording.close(run.last)
  }
}

/** The rest of "2019a,b, 2020". */
function writeFurtherYears<Note>(wording: Wording<Note>, {works}: Run<Note>): void {
  const {yearSeparator} = wording.marks
  const {collapse = 'year', tagSeparator = yearSeparator.trimEnd()} = wording.convention
  let previous: Item | undefined
  for (const {item} of works) {
    if (previous && item) {
      const sharesYear = collapse === 'year' && previous.yearTag && previous.year === item.year
      const tag = sharesYear ? item.yearTag : undefined
      wording.write(tag ? tagSeparator : yearSeparator)
      wording.link(item, [text(tag || wording.year(item))])
    }
    previous = item
  }
}

/** Lists the same part of each work: its authors, say. */
export function writeEach<Note>(
  wording: Wording<Note>,
  works: Array<Work<Note>>,
  part: (item: Item, work: Work<Note>) => ElementContent[]
): void {
  const {separator} = wording.marks
  for (const work of works) {
    if (work !== works[0])
      wording.write(wording.mode === 'superscript' ? `${separator.trimEnd()} ` : separator)
    wording.prefix(work)
    if (work.item) wording.link(work.item, orLabel(part(work.item, work), work.item))
    else wording.unknown(work.key)
    wording.suffix(work)
  }
}

/** A link needs words: where natbib prints "(author?)" or nothing, the label stands in. */
export function orLabel(words: ElementContent[], item: Item): ElementContent[] {
  return words.length > 0 ? words : item.label.map(cloneNode)
}
