export interface FormatOptions {
  /** Spaces before each field, or `tab`. Default: 2. */
  indent?: number | 'tab' | undefined
  /** Lines up the `=` signs of an entry. Default: `true`. */
  align?: boolean | undefined
  /** The fields that come first, in order; `false` keeps the order that was typed. */
  fieldOrder?: readonly string[] | false | undefined
  /** Puts a comma after the last field. Default: `true`. */
  trailingComma?: boolean | undefined
  /**
   * Sorts the entries: by `key` if `true`, else by a list of `key`, `type` and names of fields, each
   * with `-` before it to go from high to low. Default: `false`, since some styles print in file order.
   */
  sort?: boolean | readonly string[] | undefined
}

export interface Layout {
  indent: string
  align: boolean
  /** The rank of each field that has one. */
  ranks: ReadonlyMap<string, number>
  trailingComma: boolean
  sortBy: readonly string[]
}

const FIELD_ORDER =
  `author editor translator title subtitle titleaddon journal journaltitle booktitle
booksubtitle series edition volume number chapter pages type school institution organization publisher
address location howpublished date year month day note isbn issn doi eprint eprinttype archiveprefix
primaryclass url urldate crossref`.split(/\s/)

const MOST_INDENT = 16

/** @throws {TypeError} When an option is unknown, or has a value that it cannot take. */
export function toLayout(options: FormatOptions): Layout {
  const {
    indent = 2,
    align = true,
    fieldOrder = FIELD_ORDER,
    trailingComma = true,
    sort = false,
    ...others
  } = options
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) throw new TypeError(`Unknown format option \`${unknown}\``)
  const isWidth =
    typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= MOST_INDENT
  expect(isWidth || indent === 'tab', 'indent', `a number from 0 to ${MOST_INDENT}, or "tab"`)
  expect(typeof align === 'boolean', 'align', 'true or false')
  expect(typeof trailingComma === 'boolean', 'trailingComma', 'true or false')
  expect(fieldOrder === false || isNames(fieldOrder), 'fieldOrder', 'a list of names, or false')
  expect(typeof sort === 'boolean' || isNames(sort), 'sort', 'a list of names, true or false')
  return {
    indent: indent === 'tab' ? '\t' : ' '.repeat(indent),
    align,
    ranks: new Map((fieldOrder || []).map((name, rank) => [name.toLowerCase(), rank])),
    trailingComma,
    sortBy: sort === true ? ['key'] : (sort || []).map((name) => name.toLowerCase())
  }
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every((name) => typeof name === 'string' && name !== '')
}

function expect(holds: boolean, name: string, wanted: string): void {
  if (!holds) throw new TypeError(`The format option \`${name}\` must be ${wanted}`)
}
