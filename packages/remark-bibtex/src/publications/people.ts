import {texToText} from 'bbl-to-hast'
import {type DatabaseEntry, isFamilyFirst, type Name as Person, splitNames} from 'bib-parse'
import {familyName, peopleOf} from '../list/facts.js'

/** A person's name as a reader sees it. A part that it lacks is empty. */
export interface Name {
  given: string
  /** "van der" */
  particle: string
  last: string
  /** With its particle: "van der Vries". */
  family: string
  /** "Jr." */
  suffix: string
  /** All of it, in the order of speech. */
  full: string
  /** As a `.bib` would have it. */
  tex: string
}

/** For equal contribution and the like, which people type as part of a name. */
export const MARKS = /[*∗†‡§¶‖]/

/** A field as plain text, with ordinary spaces. */
export function toPlain(tex: string): string {
  return texToText(tex).replace(/\s+/g, ' ')
}

/** Leaves out what people type in more than one way: case, accents, spaces and punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
}

export function toName(person: Person): Name {
  const [given, suffix] = [toPlain(person.first), toPlain(person.jr)]
  const family = toPlain(familyName(person))
  const parts = isFamilyFirst(family + given) ? [family, given] : [given, family]
  const full = parts.filter(Boolean).join(' ') + (suffix && `, ${suffix}`)
  const tex = [familyName(person), person.jr, person.first].filter(Boolean).join(', ')
  const [particle, last] = [toPlain(person.von), toPlain(person.last)]
  return {given, particle, last, family, suffix, full, tex}
}

/** BibTeX's way to say that a list of names is not whole. */
export function isOthers({first, last}: Person): boolean {
  return last === 'others' && first === ''
}

/** The authors, or else the editors. */
export function namesOf(entry: DatabaseEntry): Name[] {
  return peopleOf(entry)
    .filter((person) => !isOthers(person))
    .map(toName)
}

/** Gives a test for the people that a user names: "Okafor", "N. Okafor" or "Okafor, Ngozi". */
export function isOneOf(typed: readonly string[]): (name: Name) => boolean {
  const wholes = new Set(typed.map((text) => fold(toPlain(text))))
  const wanted = typed.flatMap((text) => splitNames(text)).map(toName)
  return (name) => wholes.has(fold(name.family)) || wanted.some((other) => isSame(name, other))
}

function isSame(name: Name, wanted: Name): boolean {
  if (fold(name.last) !== fold(wanted.last)) return false
  const [has = '', wants = ''] = [name, wanted].map(({given}) =>
    fold(given.split(/[\s.-]/)[0] ?? '')
  )
  // An initial fits any name that starts with it.
  return has.length > 1 && wants.length > 1
    ? has === wants
    : has.startsWith(wants) || wants.startsWith(has)
}
