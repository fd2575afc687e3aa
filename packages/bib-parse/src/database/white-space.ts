const UNEVEN_SPACE = /[\t\n\r]| {2}/

/** Turns each run of white space into one space, as BibTeX does. */
export function collapse(text: string): string {
  return UNEVEN_SPACE.test(text) ? text.replace(/[\t\n\r ]+/g, ' ') : text
}

/** Collapses white space and drops it from both ends, as BibTeX does in a field. */
export function tidy(text: string): string {
  const even = collapse(text)
  const start = Number(even.startsWith(' '))
  return even.endsWith(' ') ? even.slice(start, -1) : even.slice(start)
}
