import {
  BACKSLASH,
  characterEnd,
  FOREIGN_LETTERS,
  foreignCase,
  isWhite,
  LEFT_BRACE,
  opensSpecial,
  RIGHT_BRACE,
  SPACE,
  wordEnd
} from 'bib-util'
import type {TextContext} from './context.js'
import {plainCharacter} from './unicode.js'

/** The widths of the characters from space to `~` in the font cmr10, in hundredths of a point. */
const WIDTHS = [
  278, 278, 500, 833, 500, 833, 778, 278, 389, 389, 500, 778, 278, 333, 278, 500, 500, 500, 500,
  500, 500, 500, 500, 500, 500, 500, 278, 278, 278, 778, 472, 472, 778, 750, 708, 722, 764, 681,
  653, 785, 750, 361, 514, 778, 625, 917, 750, 778, 681, 778, 736, 556, 722, 750, 750, 1028, 750,
  750, 611, 278, 500, 278, 500, 278, 278, 500, 556, 444, 556, 444, 306, 500, 556, 278, 306, 528,
  278, 833, 556, 500, 556, 528, 392, 394, 389, 556, 528, 722, 528, 528, 444, 500, 1000, 500, 500
]

/** Guesses for characters that cmr10 lacks. */
const GUESSES = {lower: 500, upper: 750, ideograph: 1000}
const FIRST_IDEOGRAPH = '\u2e80'

/** `width$`: braces count, except in a special character. */
export function width(context: TextContext, text: string): number {
  context.spendOn(text)
  return new Ruler(context, text).measure()
}

class Ruler {
  private readonly context: TextContext
  private readonly text: string
  private index = 0
  private depth = 0
  private total = 0

  constructor(context: TextContext, text: string) {
    this.context = context
    this.text = text
  }

  measure(): number {
    const text = this.text
    while (this.index < text.length) {
      const code = text.charCodeAt(this.index)
      if (code === LEFT_BRACE && ++this.depth === 1 && opensSpecial(text, this.index)) {
        this.special()
        continue
      }
      if (code === RIGHT_BRACE) {
        if (this.depth > 0) this.depth--
        else this.context.unbalanced(text)
      }
      this.character()
    }
    if (this.depth > 0) this.context.unbalanced(text)
    return this.total | 0
  }

  private special(): void {
    const text = this.text
    this.index++
    while (this.index < text.length && this.depth > 0) {
      const code = text.charCodeAt(this.index)
      if (code === BACKSLASH) this.command()
      else if (code === LEFT_BRACE || code === RIGHT_BRACE) {
        this.depth += code === LEFT_BRACE ? 1 : -1
        this.index++
      } else this.character()
    }
  }

  /** Unlike the other built-ins, `width$` takes even a brace as the name of a control symbol. */
  private command(): void {
    const text = this.text
    const start = this.index + 1
    const end = wordEnd(text, start)
    this.total += FOREIGN_LETTERS.get(text.slice(start, end))?.width ?? 0
    this.index = Math.max(end, start + 1)
    while (this.index < text.length && isWhite(text.charCodeAt(this.index))) this.index++
  }

  private character(): void {
    const {unicode} = this.context
    const code = this.text.charCodeAt(this.index)
    const end = characterEnd(this.text, this.index, unicode)
    if (unicode && code > 127) {
      const character = this.text.slice(this.index, end)
      this.context.spendOn(character)
      this.total += foreignWidth(character)
    } else this.total += asciiWidth(code)
    this.index = end
  }
}

function asciiWidth(code: number): number {
  return WIDTHS[code - SPACE] ?? 0
}

function foreignWidth(character: string): number {
  const plain = plainCharacter(character)
  if (plain === '' || plain >= '\x80') {
    return GUESSES[character >= FIRST_IDEOGRAPH ? 'ideograph' : (foreignCase(character) ?? 'lower')]
  }
  const ligature = FOREIGN_LETTERS.get(plain)?.width
  return ligature ?? [...plain].reduce((sum, letter) => sum + asciiWidth(letter.charCodeAt(0)), 0)
}
