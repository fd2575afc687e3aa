/** How ids and the links to them are spelled. */
export interface IdOptions {
  /** Goes before every id and in every link to one. */
  idPrefix?: string | undefined
  /** Goes in links only, for when a later step (rehype-sanitize) puts it before the ids. */
  linkPrefix?: string | undefined
}

// Most keys, and much quicker to test for.
const PLAIN = /^[A-Za-z\d:-]*$/

// `_x` opens an escape, so it is escaped too, and no two keys share an id.
const UNSAFE = /[^\p{L}\p{M}\p{N}_:./+-]|_(?=x[\da-f])/gu

function escapeKey(key: string): string {
  if (PLAIN.test(key)) return key
  return key.replace(UNSAFE, (character) => `_x${character.codePointAt(0)?.toString(16)}_`)
}

/** The id of an entry: `ref-key`, then `ref2-key` for its second `occurrence` on a page. */
export function entryId(key: string, {idPrefix = ''}: IdOptions = {}, occurrence = 1): string {
  return `${idPrefix}ref${occurrence === 1 ? '' : occurrence}-${escapeKey(key)}`
}

/** The id of one citation of a key: `cite-key-1`, `cite-key-2`. */
export function citationId(key: string, {idPrefix = ''}: IdOptions = {}, occurrence = 1): string {
  return `${idPrefix}cite-${escapeKey(key)}-${occurrence}`
}

/** The `href` that leads to an id. */
export function linkTo(id: string, {linkPrefix = ''}: IdOptions = {}): string {
  return `#${linkPrefix}${id}`
}
