// When to look at all of a site's files again. Doing so for every page would make a build quadratic.

/** Up to this many pages, looking costs too little to matter. */
const SMALL_SITE = 100

/** Beyond that, each allowance takes one part in so many of the time. */
const SHARE = 40

/** How many checks an allowance can save up, so that a dev server's few pages always get one. */
const SAVED_CHECKS = 8

class Allowance {
  /** When the checks so far will have been paid for. */
  #paidAt = 0
  #price = 0

  get isAvailable(): boolean {
    return this.#paidAt - performance.now() <= SAVED_CHECKS * this.#price
  }

  spend(milliseconds: number): void {
    this.#price = SHARE * milliseconds
    this.#paidAt = Math.max(this.#paidAt, performance.now()) + this.#price
  }
}

export class CheckSchedule {
  readonly #built = new Set<string>()
  #anyPage = new Allowance()
  /** A page that comes again most likely follows an edit, so a long build must not use these up. */
  #rebuilds = new Allowance()
  #isRebuild = false

  /** Notes that `file` is being built, and says whether to check first. */
  isDue(file: string, pages: number): boolean {
    this.#isRebuild = this.#built.has(file) && this.#rebuilds.isAvailable
    if (this.#isRebuild) this.#built.clear()
    this.#built.add(file)
    return this.#isRebuild || pages <= SMALL_SITE || this.#anyPage.isAvailable
  }

  foundNothing(milliseconds: number): void {
    const allowance = this.#isRebuild ? this.#rebuilds : this.#anyPage
    allowance.spend(milliseconds)
  }

  /** One edit is often followed by another. */
  foundChange(): void {
    this.#anyPage = new Allowance()
    this.#rebuilds = new Allowance()
  }
}
