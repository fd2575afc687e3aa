const UNTIDY_SPACE = /[\t\n\r]| (?: |$)|^ /

/** Turns each run of white space into one space, as BibTeX does. */
export function collapse(text: string): string {
  return text.replace(/[\t\n\r ]{2,}|[\t\n\r]/g, ' ')
}

/** Collapses white space and drops it from both ends, as BibTeX does in a field. */
export function tidy(text: string): string {
  return UNTIDY_SPACE.test(text) ? collapse(text).replace(/^ | $/g, '') : text
}
