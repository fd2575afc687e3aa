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
export function findConvention({name, source, bbl}: StyleClues): Convention | undefined {
  return (
    (name === undefined ? undefined : byName(name)) ??
    (source === undefined ? undefined : bySource(source)) ??
    (bbl === undefined ? undefined : byOutput(bbl))
  )
}

let rowsByStyle: Map<string, ConventionRow> | undefined

function byName(path: string): ConventionRow | undefined {
  rowsByStyle ??= new Map(
    conventions.flatMap(
      (row) => row.styles?.split(' ').map((style) => [style.toLowerCase(), row]) ?? []
    )
  )
  return rowsByStyle.get(path.replace(/^.*[\\/]|\.bst$/gi, '').toLowerCase())
}

function bySource(source: string | Uint8Array): ConventionRow | undefined {
  const head =
    typeof source === 'string'
      ? source.slice(0, HEAD)
      : new TextDecoder().decode(source.subarray(0, HEAD))
  const row = conventions.find(({says}) => says?.test(head))
  const ownName = /^%.*?([\w-]+)\.bst\b/m.exec(head)?.[1]
  return row ?? (ownName === undefined ? undefined : byName(ownName))
}

function byOutput(bbl: string): ConventionRow | undefined {
  const head = bbl.slice(0, HEAD)
  return conventions.find(({writes}) => writes?.test(head))
}
