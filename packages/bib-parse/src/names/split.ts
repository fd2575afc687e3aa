import {splitNameList} from './list.js'
import {findNameFaults, mendNames} from './mend.js'
import {type Name, splitName} from './name.js'

/** The fields of BibTeX and BibLaTeX that hold a list of names. */
export const nameFields: ReadonlySet<string> = new Set(
  `author editor translator bookauthor holder annotator commentator introduction foreword afterword
  editora editorb editorc namea nameb namec shortauthor shorteditor sortname`.split(/\s+/)
)

/**
 * Splits a field such as `author` into names, and each into its parts, as a style does in default
 * mode. Unlike BibTeX it knows the case of every letter, accents such as `\v c`, and `Ada Quill, Jr.`.
 */
export function splitNames(list: string): Name[] {
  const names = splitNameList(mendNames(list)).map(splitName)
  // Braces that were added only to hold an accent together come off again.
  const respelled = findNameFaults(list).map(({start, end}) => list.slice(start, end))
  const accents = new Set(
    respelled.filter((typed) => /^\\\S+$/.test(typed) && !/\\[a-z]+$/i.test(typed))
  )
  if (accents.size === 0) return names
  const asTyped = (part: string): string =>
    part.replace(/\{(\\(?:[^{}]|\{[^{}]*\})*)\}/g, (group, inner) =>
      accents.has(inner) ? inner : group
    )
  return names.map(({first, von, last, jr}) => {
    return {first: asTyped(first), von: asTyped(von), last: asTyped(last), jr: asTyped(jr)}
  })
}
