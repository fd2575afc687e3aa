import {fromTex, plainText} from 'bbl-to-hast'
import {type DatabaseEntry, type Name as Person, splitNames} from 'bib-parse'
import {familyName, peopleOf} from '../list/facts.js'

/** A person's name as a reader sees it. */
export interface Name {
  /** With its particles: "van der Vries". */
  family: string
  last: string
  /** Each given name or initial, with no dot. */
  given: string[]
}

/** A field as plain text. Faults in its TeX are reported where the style prints it. */
export function toPlain(tex: string): string {
  return /[\\{}~$]/.test(tex) ? plainText(fromTex(tex).children).replace(/\s+/g, ' ') : tex
}

/** Leaves out what people type in more than one way: case, accents, spaces and punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
}

function toName(person: Person): Name {
  const given = toPlain(person.first)
    .split(/[\s.-]+/)
    .filter(Boolean)
  return {family: toPlain(familyName(person)), last: toPlain(person.last), given}
}

export function namesOf(entry: DatabaseEntry): Name[] {
  return peopleOf(entry).map(toName)
}

/** Gives a test for the people that a user names: "Okafor", "N. Okafor" or "Okafor, Ngozi". */
export function isOneOf(typed: readonly string[]): (name: Name) => boolean {
  const wholes = new Set(typed.map((text) => fold(toPlain(text))))
  const wanted = typed.flatMap((text) => splitNames(text)).map(toName)
  return (name) => wholes.has(fold(name.family)) || wanted.some((other) => isSame(name, other))
}

function isSame(name: Name, wanted: Name): boolean {
  if (fold(name.last) !== fold(wanted.last)) return false
  const [has = '', wants = ''] = [name, wanted].map(({given}) => fold(given[0] ?? ''))
  // An initial fits any name that starts with it.
  return has.length > 1 && wants.length > 1
    ? has === wants
    : has.startsWith(wants) || wants.startsWith(has)
}
