// Some styles, such as those for the Chinese standard GB/T 7714, decode UTF-8 by hand to learn an
// entry's language. In default mode these built-ins show them the bytes that they expect, while
// names, case and sorting still go by characters. A byte that is cut from its character travels as
// a lone surrogate, until `*` joins it to the others again.
import {toByteString} from 'bib-parse/exact'
import type {Machine} from '../machine/machine.js'
import {textLength} from '../text/length.js'
import {substring} from '../text/substring.js'
import {toCharacter, toCode} from './character-codes.js'
import {operator, procedure} from './define.js'
import {write} from './printing.js'
import {concatenate} from './strings.js'

const LOOSE_BYTE = 0xdc00
const STARTS_WITH_LOOSE_BYTE = /^[\udc80-\udcff]/
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g
const STEPS_PER_BYTE = 16

export const utf8Bytes = [
  operator(
    'substring$',
    ['string', 'integer', 'integer'],
    'string',
    (machine, text, start, count) =>
      fromBytes(machine, substring(machine, toBytes(machine, text), start, count))
  ),
  operator(
    'text.length$',
    ['string'],
    'integer',
    (machine, text) => textLength(machine, toBytes(machine, text)),
    {fallback: ''}
  ),
  operator('chr.to.int$', ['string'], 'integer', (machine, text) =>
    text.length === 1 && STARTS_WITH_LOOSE_BYTE.test(text)
      ? text.charCodeAt(0) - LOOSE_BYTE
      : toCode(machine, text)
  ),
  operator('int.to.chr$', ['integer'], 'string', (machine, code) =>
    code >= 0x80 && code <= 0xff
      ? String.fromCharCode(LOOSE_BYTE + code)
      : toCharacter(machine, code)
  ),
  operator('*', ['string', 'string'], 'string', (machine, a, b) => {
    const text = concatenate(machine, a, b)
    return STARTS_WITH_LOOSE_BYTE.test(b) ? fromBytes(machine, toBytes(machine, text)) : text
  }),
  procedure('write$', ['string'], (machine, text) =>
    write(machine, text.replace(/\p{Cs}/gu, '\ufffd'))
  )
]

function toBytes(machine: Machine, text: string): string {
  machine.fuel -= text.length >> 10
  if (text !== machine.encoded.text) {
    machine.spend(text.length >> 2)
    const bytes = text.replace(/[^\0-\x7f]/gu, (character) => {
      machine.spend(STEPS_PER_BYTE)
      const loose = STARTS_WITH_LOOSE_BYTE.test(character)
      return loose
        ? String.fromCharCode(character.charCodeAt(0) - LOOSE_BYTE)
        : toByteString(character)
    })
    machine.encoded = {text, bytes}
  }
  return machine.encoded.bytes
}

function fromBytes(machine: Machine, bytes: string): string {
  machine.spend(bytes.length >> 2)
  return bytes.replace(SEQUENCE, (sequence) => {
    machine.spend(STEPS_PER_BYTE * sequence.length)
    return sequence.length === 1
      ? String.fromCharCode(LOOSE_BYTE + sequence.charCodeAt(0))
      : decodeSequence(sequence)
  })
}

function decodeSequence(sequence: string): string {
  let code = sequence.charCodeAt(0) & (0x7f >> sequence.length)
  for (const byte of sequence.slice(1)) code = (code << 6) | (byte.charCodeAt(0) & 0x3f)
  return String.fromCodePoint(Math.min(code, 0x10ffff))
}
