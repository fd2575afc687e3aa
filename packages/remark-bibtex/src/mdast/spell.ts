// Writes a citation node as it is typed in Markdown.
import {TokenFinder} from '../syntax/token-finder.js'
import {type Citation, type CitationNote, type Cite, notesOf} from './nodes.js'

/** A citation in Markdown: its own characters, with its notes between them. */
export function spell(citation: Citation): Array<string | CitationNote> {
  const notes = new Map(notesOf(citation).map((note) => [`${note.side}${note.cite}`, note]))
  const inside: Array<string | CitationNote> = []
  let outside = ''
  for (const [index, cite] of citation.cites.entries()) {
    const [prefix, suffix] = [notes.get(`prefix${index}`), notes.get(`suffix${index}`)]
    if (inside.length > 0) inside.push('; ')
    if (prefix) inside.push(prefix, prefix.separator)
    if (index === 0 && citation.inText) outside = spellKey(cite)
    else inside.push(spellKey(cite))
    if (suffix) inside.push(suffix.separator, suffix)
  }
  if (inside.length === 0 && citation.gap === undefined) return [outside]
  const gap = citation.inText ? (citation.gap ?? ' ') : ''
  return [`${outside}${gap}[`, ...inside, ']']
}

export function spellKey({key, braced, suppressAuthor}: Cite): string {
  const isPlain =
    !braced && key[0] !== '{' && new TokenFinder(`@${key}`).endOf(0) === key.length + 1
  return `${suppressAuthor ? '-' : ''}@${isPlain ? key : `{${key}}`}`
}
