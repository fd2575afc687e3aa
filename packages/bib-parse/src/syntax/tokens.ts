export const FIELD_NAME = 0
export const LINE_COMMENT = 1
export const UNPARSED = 2
export const BRACED = 3
export const QUOTED = 4
export const NUMBER = 5
export const MACRO = 6
/** A value whose delimiters are missing or do not match. */
export const LOOSE = 7

const WIDTH = 3

/**
 * The tokens inside a file's items, each a kind and two offsets. Both the tree and the database
 * are read off this one flat array, so a scan makes no object and no string for a field.
 */
export class Tokens {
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

  kind(token: number): number {
    return this.cells[token * WIDTH] as number
  }

  start(token: number): number {
    return this.cells[token * WIDTH + 1] as number
  }

  end(token: number): number {
    return this.cells[token * WIDTH + 2] as number
  }

  /** Whether a token is a part of a value, and still one of this item's. */
  isPart(token: number, item: {endToken: number}): boolean {
    return token < item.endToken && this.kind(token) >= BRACED
  }

  /** A token's text, without its braces or quotes. */
  inner(token: number, text: string): string {
    const kind = this.kind(token)
    const margin = kind === BRACED || kind === QUOTED ? 1 : 0
    return text.slice(this.start(token) + margin, this.end(token) - margin)
  }

  private grow(): void {
    const cells = new Int32Array(this.cells.length * 2)
    cells.set(this.cells)
    this.cells = cells
  }
}
