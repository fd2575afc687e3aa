import type {Root} from 'mdast'
import {collectPage} from './collect/collect-page.js'
import {keepApostrophes} from './hosts/apostrophes.js'
import {recoverCitations} from './hosts/recover.js'
import type {Options} from './options.js'
import {toData} from './page/data.js'
import {type PageFile, textOf} from './page/file.js'
import {format} from './page/format.js'
import {Page} from './page/page.js'
import {place} from './page/place.js'
import {Tally} from './page/tally.js'
import {word} from './word/word.js'

/**
 * Words the citations of a tree and puts in its lists: the plugin's transform, for hosts that have
 * no unified processor. If the tree was parsed without the citation syntax, `file` should hold
 * the text that was parsed.
 *
 * @throws {VFileMessage} When a database or style is missing or cannot be run, or under `strict`.
 */
export function applyCitations(tree: Root, file: PageFile, options: Options = {}): undefined {
  const losses = recoverCitations(tree, textOf(file))
  const page = new Page(tree, file, options)
  // A host watches the files of a page that fails, too.
  file.data.bibtex = toData(page.dependencies, [], new Tally())

  for (const {reason, position} of losses) page.report.warn('foreign-syntax', reason, position)
  const collection = collectPage(tree, page)
  const lists = format(page, collection)
  const wording = word(page, collection, lists)
  place(tree, collection, wording)
  for (const siblings of collection.readings.keys()) keepApostrophes(siblings)

  file.data.bibtex = toData(page.dependencies, lists, wording.citations)
  page.report.finish()
}
