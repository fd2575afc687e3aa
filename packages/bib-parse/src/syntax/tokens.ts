import {type FieldHead, FieldHeads} from './field-heads.js'

export const FIELD_NAME = 0
export const LINE_COMMENT = 1
export const UNPARSED = 2
export const BRACED = 3
export const QUOTED = 4
export const NUMBER = 5
export const MACRO = 6
/** A value whose delimiters are missing or do not match. */
export const LOOSE = 7

export function isPart(kind: number): boolean {
  return kind >= BRACED
}

const WIDTH = 3
/** A token's first cell holds its kind in these low bits, and a field name's head above them. */
const KIND_BITS = 3
const KIND_MASK = (1 << KIND_BITS) - 1

/**
 * The tokens inside a file's items, each a kind and two offsets. Both the tree and the database
 * are read off this one flat array, so a scan makes no object and no string for a field.
 */
export class Tokens {
  readonly heads = new FieldHeads()
  length = 0
  private cells: Int32Array

  constructor(capacity: number) {
    this.cells = new Int32Array(Math.max(Math.ceil(capacity), 16) * WIDTH)
  }

  add(kind: number, start: number, end: number): void {
    const cell = this.length++ * WIDTH
    if (cell === this.cells.length) this.grow()
    this.cells[cell] = kind
    this.cells[cell + 1] = start
    this.cells[cell + 2] = end
  }

  addFieldName(head: FieldHead, start: number): void {
    this.add(FIELD_NAME | (head.id << KIND_BITS), start, start + head.name.length)
  }

  kind(token: number): number {
    return (this.cells[token * WIDTH] as number) & KIND_MASK
  }

  /** The head of a field name's token. */
  head(token: number): FieldHead {
    return this.heads.get((this.cells[token * WIDTH] as number) >>> KIND_BITS)
  }

  start(token: number): number {
    return this.cells[token * WIDTH + 1] as number
  }

  end(token: number): number {
    return this.cells[token * WIDTH + 2] as number
  }

  /** The token after the run of value parts that starts at `token`, within an item's tokens. */
  skipParts(token: number, endToken: number): number {
    let next = token
    while (next < endToken && isPart(this.kind(next))) next++
    return next
  }

  private grow(): void {
    const cells = new Int32Array(this.cells.length * 2)
    cells.set(this.cells)
    this.cells = cells
  }
}
