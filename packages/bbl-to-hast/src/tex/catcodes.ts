/** TeX's category codes, by its own numbers (The TeXbook, chapter 7). */
export const Category = {
  escape: 0,
  begin: 1,
  end: 2,
  math: 3,
  alignment: 4,
  lineEnd: 5,
  parameter: 6,
  superscript: 7,
  subscript: 8,
  ignored: 9,
  space: 10,
  letter: 11,
  other: 12,
  active: 13,
  comment: 14
} as const

/** The category of each ASCII character. Never changed in place, so it can be shared. */
export type Catcodes = Readonly<Uint8Array>

export function withCategory(catcodes: Catcodes, code: number, category: number): Catcodes {
  const changed = Uint8Array.from(catcodes)
  changed[code] = category
  return changed
}

const special: Record<string, number> = {
  '\\': Category.escape,
  '{': Category.begin,
  '}': Category.end,
  $: Category.math,
  '&': Category.alignment,
  '\n': Category.lineEnd,
  '#': Category.parameter,
  '^': Category.superscript,
  _: Category.subscript,
  ' ': Category.space,
  '\t': Category.space,
  '\f': Category.space,
  '~': Category.active,
  '%': Category.comment
}

/** As in a LaTeX document. */
export const documentCatcodes: Catcodes = Uint8Array.from({length: 128}, (_, code) => {
  const character = String.fromCharCode(code)
  if (character.toLowerCase() !== character.toUpperCase()) return Category.letter
  return special[character] ?? (code < 32 || code === 127 ? Category.ignored : Category.other)
})

/** As in a package, where `@` is a letter. */
export const packageCatcodes: Catcodes = withCategory(documentCatcodes, 64, Category.letter)
