import type {Entry} from '../database/entry.js'

/** Entries of this many characters together earn the run the limit `steps` once more. */
const CHARACTERS_PER_ALLOWANCE = 100_000
/** An entry takes work even when its fields are short. */
const ENTRY_OVERHEAD = 200
/** A paper may have thousands of authors, and styles walk such a list a character at a time. */
const LARGE_ENTRY = 8000
const MOST_ALLOWANCES = 8

/** The steps that a run may still take. */
export class Budget {
  private readonly steps: number
  /** How many times the limit each large entry may take in one call. */
  private readonly allowances = new Map<Entry | undefined, number>()
  private left: number

  constructor(steps: number) {
    // Infinity less infinity is no number.
    this.steps = Math.min(steps, Number.MAX_SAFE_INTEGER)
    this.left = this.steps
  }

  grantFor(entries: readonly Entry[]): void {
    for (const entry of entries) {
      const {fields} = entry
      let size = ENTRY_OVERHEAD
      for (let index = 0; index < fields.length; index++) size += fields[index]?.length ?? 0
      this.left += (this.steps * size) / CHARACTERS_PER_ALLOWANCE
      if (size > LARGE_ENTRY) {
        const allowances = Math.min(Math.ceil(size / LARGE_ENTRY), MOST_ALLOWANCES)
        this.allowances.set(entry, allowances)
        this.left += this.steps * allowances
      }
    }
  }

  /** The most that one call of a command's function may take. It is a whole number, which the engine counts fastest. */
  forCall(entry: Entry | undefined): number {
    const allowances = this.allowances.size > 0 ? (this.allowances.get(entry) ?? 1) : 1
    return Math.floor(Math.min(this.steps * allowances, this.left))
  }

  /** Returns whether the steps were there to take. */
  take(steps: number): boolean {
    this.left -= steps
    return this.left >= 0
  }
}
