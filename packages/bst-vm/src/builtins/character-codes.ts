import {characterEnd} from 'bib-util'
import type {Machine} from '../machine/machine.js'
import {operator} from './define.js'

const LAST_ASCII = 127
const AFTER_UNICODE = 0x110000

export const characterCodes = [
  operator('chr.to.int$', ['string'], 'integer', toCode),
  operator('int.to.chr$', ['integer'], 'string', toCharacter)
]

export function toCode(machine: Machine, text: string): number {
  if (text.length === 1) {
    const code = text.charCodeAt(0)
    if (code <= LAST_ASCII || !machine.unicode) return code
  }
  machine.spend(text.length)
  if (text !== '' && characterEnd(text, 0, machine.unicode) === text.length) {
    return machine.characterCodes.get(text) ?? assignCode(machine, text)
  }
  machine.textFault('error', 'bad-character', `"${text}" isn't a single character`)
  return 0
}

/** A letter with combining marks has no code point of its own, so it gets a number past them all. */
function assignCode(machine: Machine, character: string): number {
  const first = character.codePointAt(0) as number
  const single = String.fromCodePoint(first) === character
  const code = single ? first : AFTER_UNICODE + machine.characterCodes.size
  machine.characterCodes.set(character, code)
  machine.codeCharacters.set(code, character)
  return code
}

/**
 * Beyond ASCII, only numbers that `chr.to.int$` gave are valid. Styles count up from "a" for the
 * letter after a year, and when they run past ASCII they must get nothing, as from BibTeX.
 */
export function toCharacter(machine: Machine, code: number): string {
  if (code >= 0 && code <= LAST_ASCII) return String.fromCharCode(code)
  const character = machine.codeCharacters.get(code)
  if (character !== undefined) return character
  machine.textFault('error', 'bad-character', `${code} isn't valid ASCII`)
  return ''
}
