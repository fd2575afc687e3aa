import type {Database} from 'bib-parse'
import type {RootContent, Text} from 'mdast'
import {type Citation, type Cite, touchesKey} from '../mdast/nodes.js'
import {toSuffix} from '../mdast/notes.js'
import {shorten} from '../mdast/siblings.js'
import {findEntry} from './find-entry.js'

const TAIL = /^[-*_.:+&/–—…][^\s,;]{0,99}/

/** What smart punctuation may have made of a run of hyphens or dots. */
const ORIGINALS = new Map([
  ['–', ['--']],
  ['—', ['--', '---']],
  ['…', ['...']]
])

const MAX_SPELLINGS = 8

/**
 * By pandoc's rule `@2019A&A...625A` ends before the dots. When the database has a key that runs on
 * into the text that follows, that key is meant. Gives copies of a citation and of the text after
 * it, with the rest of such keys moved into the cites.
 */
export function withWholeKeys(
  node: Citation,
  next: RootContent | undefined,
  database: Database
): {citation: Citation; rest: Text | undefined} {
  const cites = node.cites.map((cite) => ({...cite}))
  const children = node.children.flatMap((note) => {
    if (note.type !== 'citationNote' || !touchesKey(node, note)) return note
    const words = note.children.map((child) => (child.type === 'text' ? {...child} : child))
    const [cite, head] = [cites[note.cite], words[0]]
    if (!cite || head?.type !== 'text' || !completeKey(cite, head, database)) return note
    return toSuffix(words, note.cite)
  })
  const rest = node.inText && node.gap === undefined && next?.type === 'text' && {...next}
  const runsOn = rest && cites[0] && completeKey(cites[0], rest, database)
  return {citation: {...node, cites, children}, rest: runsOn ? rest : undefined}
}

function completeKey(cite: Cite, following: Text, database: Database): boolean {
  const tail = cite.braced ? undefined : TAIL.exec(following.value)?.[0]
  if (tail === undefined) return false
  let spellings = [cite.key]
  let taken = 0
  for (const [index, character] of tail.split('').entries()) {
    const endings = ORIGINALS.get(character) ?? [character]
    spellings = spellings
      .flatMap((start) => endings.map((ending) => start + ending))
      .slice(0, MAX_SPELLINGS)
    // A key does not end in the middle of a word.
    if (/[\p{L}\p{N}]/u.test(tail.charAt(index + 1))) continue
    const key = spellings.find((spelling) => findEntry(database, spelling))
    if (key === undefined) continue
    cite.key = key
    taken = index + 1
  }
  if (taken > 0) shorten(following, taken, 0)
  return taken > 0
}
