/** Something that BibTeX complains of in a database. */
export interface ExactFault {
  /** After an `error` the rest of the item is skipped. */
  severity: 'warning' | 'error'
  ruleId: string
  /** What was found, in one line. */
  reason: string
  /** What BibTeX prints. */
  log: string
  offset: number
  /** The key of the entry being read. */
  key: string | undefined
}

export interface ExactEntry {
  /** The key as it was cited, for messages. */
  key: string
  fields: (string | undefined)[]
}

/** Receives what {@link readExact} finds, in the order of the file. */
export interface ExactHandler {
  /**
   * An entry starts. Returns where to store its fields, `'skip'` when it is not
   * wanted, or `'repeated'` when its key was seen before.
   */
  entry(key: string, type: string, offset: number): ExactEntry | 'skip' | 'repeated'
  /** The entry being read has been given a `crossref` field. */
  crossref(key: string): void
  preamble(text: string): void
  fault(fault: ExactFault): void
  /** Macros have built more text than `stringLength` allows. It must throw, to stop the reading. */
  overflow(offset: number): never
}

export interface ExactOptions {
  /** The entry types that draw no warning. */
  types: {has(type: string): boolean}
  /** The fields to store, each with its index in an entry's array. Others are only skipped. */
  fields: ReadonlyMap<string, number>
  /** The macros defined so far. `@string` adds to it. */
  macros: Map<string, string>
  /** The longest value that macros may build. */
  stringLength: number
  /** Keep the line breaks typed in a `@preamble`, which BibTeX turns into spaces. */
  preambleLines?: boolean | undefined
}
