// Checks values that users write by hand: options, front matter, and publication lists.

export interface Field<Value> {
  /** Completes "must be …". */
  expects: string
  /** The value in its one form, or nothing when it is not valid. */
  read(value: unknown): Value | undefined
}

export type Values<Fields> = {
  [Name in keyof Fields]?: Fields[Name] extends Field<infer Value> ? Value : never
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export const string: Field<string> = {
  expects: 'text',
  // YAML reads the key or heading 2019 as a number.
  read: (value) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** One value or a list of them. */
export function listOf<Value>(field: Field<Value>): Field<Value[]> {
  return {
    expects: `${field.expects}, or a list of such`,
    read(value) {
      const list = (Array.isArray(value) ? value : [value]).map(field.read)
      return list.every((item) => item !== undefined) ? list : undefined
    }
  }
}

export const strings = listOf(string)

export interface Content {
  path?: string | undefined
  value: string
}

export const content: Field<Content> = {
  expects: 'text or `{path, value}`',
  read(given) {
    const {path, value} = isRecord(given) ? given : {path: undefined, value: given}
    return typeof value === 'string' ? {path: string.read(path), value} : undefined
  }
}

export const boolean: Field<boolean> = {
  expects: '`true` or `false`',
  read: (value) => (typeof value === 'boolean' ? value : undefined)
}

export function integer(least: number, most = Number.MAX_SAFE_INTEGER): Field<number> {
  return {
    expects: `a whole number from ${least}${most === Number.MAX_SAFE_INTEGER ? '' : ` to ${most}`}`,
    read: (value) =>
      Number.isInteger(value) && Number(value) >= least && Number(value) <= most
        ? Number(value)
        : undefined
  }
}

export function oneOf<const Word extends string>(...words: Word[]): Field<Word> {
  return {
    expects: `one of ${words.map((word) => `\`${word}\``).join(', ')}`,
    read: (value) => words.find((word) => word === string.read(value))
  }
}

/** Texts by name; by any name when `names` is not given. */
export function textsByName(names?: readonly string[]): Field<Record<string, string>> {
  return {
    expects: `a map of texts${names ? ` with the names ${names.join(', ')}` : ''}`,
    read: (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([name, text]) => typeof text === 'string' && (names?.includes(name) ?? true)
      )
        ? (value as Record<string, string>)
        : undefined
  }
}

/** The valid values of `record`. `reject` hears of the others; other names are left alone. */
export function readFields<Fields extends Record<string, Field<unknown>>>(
  fields: Fields,
  record: Record<string, unknown>,
  reject: (name: string, reason: string) => void
): Values<Fields> {
  const values: Record<string, unknown> = {}
  for (const [name, given] of Object.entries(record)) {
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined
    if (!field || given === undefined || given === null) continue
    const value = field.read(given)
    if (value === undefined) reject(name, `\`${name}\` must be ${field.expects}`)
    else values[name] = value
  }
  return values as Values<Fields>
}
