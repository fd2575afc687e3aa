import {
  findNameFaults,
  mendNames,
  type NameFault,
  nameFields,
  type Part,
  splitNameList
} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {findSeparatorFault} from '../names/separators.js'
import {arePeople} from '../names/shapes.js'
import {defineRule} from '../rule.js'
import {checkValues, type Fault} from '../value-rule.js'

export const names = defineRule({
  id: 'names',
  description:
    'A list of names that BibTeX would misread: commas, semicolons or `&` in the place of `and`, “et al.” in the place of `and others`, an `and` with no name, a “Jr.” that it would take for a name, or an accent such as `\\v c` that splits a name or is lost from an initial. What has only one reading is mended. Commas and semicolons are mended only between names that are surely people’s, such as those with initials, since an organisation’s name can hold them too.',
  fixable: true,
  example: {
    bad: '@misc{a, author = {A. Quill, U. Fischer, M. Zhou et al.}}\n@misc{b, author = {Nori\\v c, Jan and Tom Reed, Jr.}}',
    good: '@misc{a, author = {A. Quill and U. Fischer and M. Zhou and others}}\n@misc{b, author = {Nori{\\v c}, Jan and Reed, Jr., Tom}}'
  },
  check(context) {
    checkValues(context, nameFields, (_, part) => findSeparatorFault(part) ?? findGarbled(part))
  }
})

const HARM = {
  brace: 'pairs the escaped brace with a real one in',
  command: 'misreads the TeX in',
  initial: 'drops an accent when it abbreviates',
  suffix: 'takes the suffix for a name in'
}

/** Where a stray brace belongs is a guess, and so is that `Deep Survey III` is a person. */
function isGuess({kind, text}: NameFault): boolean {
  if (kind !== 'suffix') return kind === 'brace'
  return !arePeople([text])
}

function findGarbled(part: Part): Fault | undefined {
  // A place to hyphenate is put together again when the name is printed.
  const faults = findNameFaults(part.value).filter(
    ({start}) => !part.value.startsWith('\\-', start)
  )
  const [first] = faults
  if (!first) return undefined
  const before = splitNameList(part.value.slice(0, first.end)).length
  const name = splitNameList(part.value)[before - 1] ?? part.value
  const edits = faults.map(({start, end, text}) => replaceIn(part, text, start, end - start))
  return {
    reason: `BibTeX ${HARM[first.kind]} ${quote(name)}; write ${quote(mendNames(name))}`,
    fix: faults.some(isGuess) ? undefined : edits
  }
}
