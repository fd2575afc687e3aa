const SLOTS = 512

/**
 * Gives stretches of a text as strings, and the same string again for what it saw lately. Field
 * names and indentation repeat thousands of times; this saves making, hashing and keeping each copy.
 */
export class Interner {
  private readonly text: string
  private readonly convert: ((source: string) => string) | undefined
  private readonly sources = new Array<string>(SLOTS).fill('')
  private readonly results = new Array<string>(SLOTS).fill('')

  constructor(text: string, convert?: (source: string) => string) {
    this.text = text
    this.convert = convert
  }

  get(start: number, end: number): string {
    if (start === end) return ''
    const {text} = this
    const length = end - start
    const slot = (text.charCodeAt(start) * 67 + text.charCodeAt(end - 1) * 13 + length * 31) % SLOTS
    const known = this.sources[slot] as string
    if (known.length === length && text.startsWith(known, start)) {
      return this.results[slot] as string
    }
    const source = text.slice(start, end)
    const result = this.convert ? this.convert(source) : source
    this.sources[slot] = source
    this.results[slot] = result
    return result
  }
}
