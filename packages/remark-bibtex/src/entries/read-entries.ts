import {VFile} from 'vfile'
import {loadDatabase} from '../inputs/load.js'
import {toData} from '../page/data.js'
import {Page} from '../page/page.js'
import {Tally} from '../page/tally.js'
import {listPublications, settingsFor} from '../publications/publications.js'
import {entryFields, type Query} from '../publications/query.js'
import {readFields} from '../settings/fields.js'
import {toEntries} from './to-entries.js'
import type {EntriesOptions, Entry} from './types.js'

/**
 * Reads a database, runs the style on it, and gives its entries as plain objects.
 *
 * @param file Takes the messages, and in `data.bibtex.files` the paths to watch. Files are looked
 *   for beside it and from its `cwd`. Without it, warnings are printed.
 * @throws {VFileMessage} For an invalid option or a missing file, and under `strict` for any fault.
 * @example
 * const [newest] = readEntries({bibliography: 'lab.bib', order: 'newest', limit: 1})
 */
export function readEntries(options: EntriesOptions, file?: VFile): Entry[] {
  const target = file ?? new VFile()
  const printMessages = options.printMessages ?? (file ? undefined : true)
  const page: Page = new Page({type: 'root', children: []}, target, {...options, printMessages})
  target.data.bibtex = toData(page.dependencies, [], new Tally())
  const values = readFields(entryFields, {...options}, (_, reason) =>
    page.report.fail('invalid-option', `The option ${reason}`)
  )
  const query: Query = {buttons: true, ...values, placeOf: () => undefined}
  const settings = settingsFor(page.settings, query)
  const database =
    loadDatabase(page, settings) ??
    page.report.fail('no-bibliography', 'Set `bibliography` to a `.bib` file to read entries from')
  const request = {context: page, settings, database, query}
  const entries = toEntries(request, listPublications(request, true).list)
  page.report.finish()
  return entries
}
