/** `indexOf` for one character, which does not search again what it has already been through. */
export class Finder {
  private readonly text: string
  private readonly character: string
  private from = 0
  private found = -1

  constructor(text: string, character: string) {
    this.text = text
    this.character = character
  }

  /** The first one at or after `from`, or the length of the text. */
  next(from: number): number {
    if (from > this.found || from < this.from) {
      const index = this.text.indexOf(this.character, from)
      this.from = from
      this.found = index < 0 ? this.text.length : index
    }
    return this.found
  }
}
