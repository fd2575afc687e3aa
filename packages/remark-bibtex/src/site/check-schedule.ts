// When to look at all of a site's files again. Doing so for every page would make a build quadratic.

/** Up to this many pages, looking costs too little to matter. */
const SMALL_SITE = 100

/** Beyond that, looking takes at most one part in so many of the time. */
const SHARE = 30

/** How many looks may come sooner than that, for pages that are built again. */
const EARLY_CHECKS = 10

export class CheckSchedule {
  readonly #built = new Set<string>()
  /** The wait that the last check has earned. */
  #wait = 0
  #lastCheck = 0
  /** When the waits of all checks so far will have passed. */
  #paidAt = 0

  /** Notes that `file` is being built, and says whether to check first. */
  isDue(file: string, pages: number): boolean {
    const now = performance.now()
    // A page that comes again follows an edit, unless the host builds every page twice.
    const isRebuild = this.#built.has(file) && this.#paidAt - now <= EARLY_CHECKS * this.#wait
    if (isRebuild) this.#built.clear()
    this.#built.add(file)
    return isRebuild || pages <= SMALL_SITE || now >= this.#lastCheck + this.#wait
  }

  record(milliseconds: number): void {
    this.#lastCheck = performance.now()
    this.#wait = SHARE * milliseconds
    this.#paidAt = milliseconds > 0 ? Math.max(this.#paidAt, this.#lastCheck) + this.#wait : 0
  }
}
