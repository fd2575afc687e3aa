import {toLink} from 'bbl-to-hast'
import type {Database, DatabaseEntry} from 'bib-parse'

const IDENTIFIER = /^(?:doi|arxiv):/i

/** Where exporters put an arXiv number besides `eprint`: Google Scholar in `journal`, say. */
const ARXIV_MENTION =
  /(?:arxiv[:.]\s*|arxiv\.org\/(?:abs|pdf)\/|^abs\/)(\d{4}\.\d{4,5}|[a-z-]+(?:\.[a-z]{2})?\/\d{7})/i

const byIdentifier = new WeakMap<Database, Map<string, DatabaseEntry>>()

/** The entry with a key, or else with the identifier of `doi:10.5555/x` or `arXiv:2301.01234`. */
export function findEntry(database: Database, key: string): DatabaseEntry | undefined {
  const entry = database.get(key)
  if (entry || !IDENTIFIER.test(key)) return entry
  let index = byIdentifier.get(database)
  if (!index) {
    // Of two entries with one identifier, the first is meant.
    const pairs = database.entries.flatMap((each) =>
      identifiersOf(each).map((identifier) => [fold(identifier), each] as const)
    )
    index = new Map(pairs.reverse())
    byIdentifier.set(database, index)
  }
  return index.get(fold(key))
}

function identifiersOf(entry: DatabaseEntry): string[] {
  const get = (name: string): string => entry.get(name) ?? ''
  const address = /doi\.org\//i.test(get('url')) ? get('url') : ''
  const links = [
    toLink(get('doi') || address, {field: 'doi'}),
    toLink(get('eprint') || get('arxiv'), {
      field: 'eprint',
      archive: get('archiveprefix') || get('eprinttype')
    })
  ]
  const mentions = ['url', 'doi', 'journal', 'volume'].flatMap(
    (name) => ARXIV_MENTION.exec(get(name))?.[1] ?? []
  )
  return [
    ...links.flatMap((link) => (link ? `${link.kind}:${link.text}` : [])),
    ...mentions.map((number) => `arxiv:${number}`)
  ]
}

/** Neither letter case nor the version of a preprint makes another work. */
function fold(identifier: string): string {
  return identifier.toLowerCase().replace(/(?<=^arxiv:.*\d)v\d+$/, '')
}
