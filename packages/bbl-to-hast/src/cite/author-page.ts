// Citations by name with no year, as in MLA: (Okafor 12), Okafor (12) and (Okafor, “Tides” 12).
import type {ElementContent} from 'hast'
import {cloneNode, text} from '../nodes.js'
import {orLabel} from './author-year.js'
import type {Wording, Work} from './wording.js'

export function wordAuthorAndPage<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {open, close, separator} = wording.marks
  wording.write(open)
  for (const work of works) {
    if (work !== works[0]) wording.write(separator)
    writeInside(wording, work, work.suppressAuthor ? [] : wording.author(work))
  }
  wording.write(close)
}

export function wordAuthorInText<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  const {open, close, separator} = wording.marks
  for (const work of works) {
    const {item, key, prefix, suffix} = work
    if (work !== works[0]) wording.write(separator)
    if (item) wording.link(item, orLabel(wording.author(work), item))
    else wording.unknown(key)
    const title = item?.shortTitle ?? []
    if (title.length === 0 && prefix === undefined && suffix === undefined) continue
    wording.write(` ${open}`)
    wording.prefix(work)
    wording.add(title.map(cloneNode))
    writeSuffix(wording, work, title)
    wording.write(close)
  }
}

function writeInside<Note>(
  wording: Wording<Note>,
  work: Work<Note>,
  author: ElementContent[]
): void {
  const {item} = work
  const title = item?.shortTitle?.map(cloneNode) ?? []
  const comma =
    author.length > 0 && title.length > 0 ? [text(wording.marks.authorYearSeparator)] : []
  let words = [...author, ...comma, ...title]
  // With no page either, only the name can tell the reader which work is meant.
  if (item && words.length === 0 && work.suffix === undefined)
    words = orLabel(wording.author(work), item)
  wording.prefix(work)
  if (item) wording.link(item, words)
  else wording.unknown(work.key)
  writeSuffix(wording, work, item ? words : [text(work.key)])
}

/** Pages follow a name directly; any other note follows a comma. */
function writeSuffix<Note>(
  wording: Wording<Note>,
  work: Work<Note>,
  before: ElementContent[]
): void {
  if (before.length === 0) wording.suffix(work, '')
  else wording.suffix(work, wording.locator(work)?.isPage ? wording.marks.noteSeparator : ', ')
}
