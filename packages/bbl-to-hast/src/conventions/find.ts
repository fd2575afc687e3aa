import type {Convention, ConventionRow} from './convention.js'
import {conventions} from './table.js'

/** What is known of a style. Any part may be missing. */
export interface StyleClues {
  /** Its name or path, with or without `.bst`. */
  name?: string | undefined
  /** Its source. */
  source?: string | Uint8Array | undefined
  /** What it wrote. */
  bbl?: string | undefined
}

/** A style says what it is, and a `.bbl` shows it, within so many characters. */
const HEAD = 8192

/**
 * The convention of a style: by its name, or else by what its source says of it, or else by what it
 * wrote. Nothing when the style belongs to no known class or package.
 */
export function findConvention({
  name = '',
  source = '',
  bbl = ''
}: StyleClues): Convention | undefined {
  const text =
    typeof source === 'string' ? source : new TextDecoder().decode(source.subarray(0, HEAD))
  return byName(name) ?? byHead(text, 'says') ?? byHead(bbl, 'writes')
}

let rowsByStyle: Map<string, ConventionRow> | undefined

function byName(path: string): ConventionRow | undefined {
  rowsByStyle ??= new Map(
    conventions.flatMap(
      (row) => row.styles?.split(' ').map((style) => [style.toLowerCase(), row]) ?? []
    )
  )
  const name = path
    .slice(path.search(/[^\\/]*$/))
    .toLowerCase()
    .replace(/\.bst$/, '')
  // Conferences put the year in the name.
  return rowsByStyle.get(name) ?? rowsByStyle.get(name.replace(/\d+/g, '#'))
}

/** The first style that a comment names is the file's own, unless the comment says it was made from it. */
const OWN_NAME = /^[ \t]*%(.*?)(?:(?<![\w-])([\w-]+)\.bst\b|style [`'"]([\w-]+)')/m
const MADE_FROM = /(?:\b(?:based on|from|modified|to)|[a-z] of)\W+(?:the\W+)?$/i

function byHead(text: string, mark: 'says' | 'writes'): ConventionRow | undefined {
  if (text === '') return undefined
  const head = text.slice(0, HEAD)
  const [, before = '', file, style] = OWN_NAME.exec(head) ?? []
  const ownName = MADE_FROM.test(before.slice(-40)) ? undefined : (file ?? style)
  return conventions.find((row) => row[mark]?.test(head)) ?? byName(ownName ?? '')
}
