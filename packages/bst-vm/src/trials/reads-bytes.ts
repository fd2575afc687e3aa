import type {Program, Value} from '../language/model.js'
import {Trial} from './trial.js'

const CHARACTER = '潮'
const TEXT = CHARACTER.repeat(4)
const TYPES = ['article', 'book', 'misc']
/** Styles take these for text. What they would make of such a year or page proves nothing. */
const FIELDS = 'author editor title journal booktitle publisher address note'.split(' ')

const LAST_ASCII = 0x7f
const LAST_BYTE = 0xff
const MOST_CODES = 8

/** Gives one code for the character, and keeps a digest of the steps and tests that follow from it. */
class CodeTrial extends Trial {
  digest = 0
  /** The numbers beyond ASCII that a byte could be compared with. */
  readonly numbers = new Set<number>()

  constructor(program: Program, code: number) {
    super(program)
    this.characterCodes.set(CHARACTER, code)
    this.codeCharacters.set(code, CHARACTER)
  }

  override push(value: Value): void {
    if (typeof value === 'number' && value > LAST_ASCII && value < LAST_BYTE)
      this.numbers.add(value)
    this.digest = (Math.imul(this.digest, 31) + 2 * this.offset + (value === 1 ? 1 : 0)) | 0
    super.push(value)
  }
}

/**
 * Whether a style decodes UTF-8 by hand. It does if what it decides about a character beyond ASCII
 * depends on which byte `chr.to.int$` gives for it.
 */
export function readsBytes(program: Program): boolean {
  if (!/chr\.to\.int\$/i.test(program.source.text)) return false
  const fields = FIELDS.map((name): [string, string] => [name, TEXT])
  if (!new Trial(program).run(TYPES, fields).characterCodes.has(CHARACTER)) return false
  const {digest, numbers} = new CodeTrial(program, LAST_ASCII).run(TYPES, fields)
  return [LAST_BYTE, ...numbers]
    .slice(0, MOST_CODES)
    .some((code) => new CodeTrial(program, code).run(TYPES, fields).digest !== digest)
}
