// What the page and the worker say to each other.
import type {Options} from 'unified-bibtex'

export const inputNames = ['markdown', 'bib', 'bst'] as const

export type InputName = (typeof inputNames)[number]

export interface TextFile {
  path: string
  value: string
}

export interface Job extends Record<InputName, TextFile> {
  citations: Options['citations']
}

export interface Point {
  line: number
  column: number
}

/** A vfile message, as plain data. */
export interface Problem {
  severity: 'error' | 'warning' | 'info'
  reason: string
  rule?: string
  place?: {input: InputName; start: Point; end?: Point}
}

export interface Outcome {
  /** Missing when the page could not be made. */
  page?: {html: string; bbl: string; milliseconds: number}
  problems: Problem[]
}
