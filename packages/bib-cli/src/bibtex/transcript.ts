/** What a job prints and logs, as byte strings, and BibTeX's counts of its complaints. */
export class Transcript {
  terminal = ''
  log = ''
  errors = 0
  warnings = 0
  readonly #terse: boolean

  constructor(terse: boolean) {
    this.#terse = terse
  }

  print(text: string): void {
    this.terminal += text
    this.log += text
  }

  /** A report of progress, which `-terse` keeps off the terminal. */
  progress(text: string): void {
    if (!this.#terse) this.terminal += text
    this.log += text
  }

  error(text: string): void {
    this.print(text)
    this.errors++
  }

  /** Takes in the log of a style's run, where the names of the databases are progress. */
  append(log: string): void {
    this.terminal += this.#terse ? log.replace(/^Database file #\d+: .*\n/gm, '') : log
    this.log += log
  }

  /** Prints BibTeX's last line, and returns its exit status. */
  close(finished: boolean): number {
    if (!finished) this.print('(That was a fatal error)\n')
    else if (this.errors > 0) this.#count(this.errors, 'error message')
    else if (this.warnings > 0) this.#count(this.warnings, 'warning')
    return finished ? (this.errors > 0 ? 2 : 0) : 3
  }

  #count(count: number, noun: string): void {
    this.print(count === 1 ? `(There was 1 ${noun})\n` : `(There were ${count} ${noun}s)\n`)
  }
}
