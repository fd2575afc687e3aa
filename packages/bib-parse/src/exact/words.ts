import {lowerAscii} from './bytes.js'

/** The name of an entry type, a field or a macro. */
export interface Word {
  typed: string
  lower: string
  /** Where to store it, if it names a field that the style reads. */
  field: number | undefined
}

const SLOTS = 1024

/** A database spells the same few words over and over, so each is sliced and looked up only once. */
export class Words {
  readonly #slots = new Array<Word | undefined>(SLOTS).fill(undefined)
  readonly #bytes: Uint8Array
  readonly #text: string
  readonly #fields: ReadonlyMap<string, number>

  constructor(bytes: Uint8Array, text: string, fields: ReadonlyMap<string, number>) {
    this.#bytes = bytes
    this.#text = text
    this.#fields = fields
  }

  at(start: number, end: number): Word {
    const bytes = this.#bytes
    let hash = 0
    for (let index = start; index < end; index++)
      hash = (hash * 31 + (bytes[index] as number)) & (SLOTS - 1)
    const known = this.#slots[hash]
    if (known?.typed.length === end - start) {
      let index = start
      while (index < end && known.typed.charCodeAt(index - start) === bytes[index]) index++
      if (index === end) return known
    }
    const typed = this.#text.slice(start, end)
    const lower = lowerAscii(typed)
    const word = {typed, lower: lower === typed ? typed : lower, field: this.#fields.get(lower)}
    this.#slots[hash] = word
    return word
  }
}
