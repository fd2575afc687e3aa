// What Markdown and LaTeX files cite.
import {findTexCitations} from 'bib-lint/extract'
import {type Database, decode, type Root, toDatabase} from 'bib-parse'
import {Lines} from 'bib-util'
import {relativeInside} from 'bib-util/paths'
import {collectPage} from 'remark-bibtex/collect'
import type {Position} from 'unist'
import {VFile} from 'vfile'
import type {Io} from '../io/io.js'
import {isLatex} from './page-files.js'

export interface Citation {
  key: string
  position?: Position | undefined
}

export interface Page {
  /** For its messages. */
  file: VFile
  /** `*` is among them if the page lists every entry. */
  keys: string[]
  /** The citations that find no entry, neither here nor in a database of the page's own. */
  unknown: Citation[]
}

/** A comment, or verbatim text. An escape is matched only to pass over it. */
const NOT_TYPESET =
  /%.*|\\verb\*?([^a-zA-Z\s]).*?\1|\\begin\{(verbatim\*?|Verbatim|lstlisting|minted|comment)\}[\s\S]*?(?:\\end\{\2\}|$)|\\[\\%]/g

/** Reads pages, and finds what they cite among the entries of `trees`. */
export function readPages(paths: readonly string[], trees: readonly Root[], io: Io): Page[] {
  const database = toDatabase(trees)
  return paths.map((path, index) => {
    io.progress.update('Reading the pages', index, paths.length)
    const file = new VFile({path: relativeInside('.', path) ?? path})
    const {text} = decode(io.read(path))
    return isLatex(path) ? readLatex(file, text, database) : readMarkdown(file, text, database)
  })
}

function readLatex(file: VFile, text: string, database: Database): Page {
  const lines = new Lines(text)
  const typeset = text.replace(NOT_TYPESET, (match) => ' '.repeat(match.length))
  const found = findTexCitations(typeset)
  // A document may have a list of its own, typed in.
  const unknown = /\\bibitem\b/.test(typeset)
    ? []
    : found.filter(({key}) => key !== '*' && !database.get(key))
  return {
    file,
    keys: found.map(({key}) => key),
    unknown: unknown.map(({key, index}) => ({
      key,
      position: lines.position(index, index + key.length)
    }))
  }
}

function readMarkdown(file: VFile, text: string, database: Database): Page {
  const {keys, all} = collectPage(text, {path: file.path, database})
  return {
    file,
    keys: [...keys.flatMap(({entry}) => entry?.key ?? []), ...(all ? ['*'] : [])],
    unknown: keys.filter(({known}) => !known)
  }
}
