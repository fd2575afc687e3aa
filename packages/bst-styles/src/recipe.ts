/** What a style is made of. */
export interface Recipe {
  /** One line on what the style prints, for the head of its source. */
  summary: string
  /** Pieces of `.bst` source, each using only what those before it define. */
  parts: readonly string[]
}

/** The part that reads the database. Entry types and macros come before it, sorting after. */
export const read = 'READ\n'
