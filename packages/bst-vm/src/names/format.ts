import type {NameParts} from 'bib-parse/exact'
import {
  braceBalance,
  characterEnd,
  groupEnd,
  LEFT_BRACE,
  opensSpecial,
  RIGHT_BRACE,
  TIE
} from 'bib-util'
import type {TextContext} from '../text/context.js'
import {initial} from './initial.js'
import type {PartPattern, Piece} from './pattern.js'

/** Text of fewer characters than this is tied to what follows. */
const LONG_ENOUGH = 3

/** Lays a name out. `separators` stand before its tokens; BibTeX's are not always the name's own. */
export function formatName(
  context: TextContext,
  name: NameParts,
  pieces: readonly Piece[],
  separators: string
): string {
  const writer = new NameWriter(context, name, separators)
  for (const piece of pieces) writer.write(piece)
  return writer.result
}

class NameWriter {
  result = ''
  private readonly context: TextContext
  private readonly name: NameParts
  private readonly separators: string
  /** BibTeX does not reset this between its counts, so one that ends in a group skews the next. */
  private depth: number

  constructor(context: TextContext, name: NameParts, separators: string) {
    this.context = context
    this.name = name
    this.separators = separators
    this.depth = name.depth
  }

  write(piece: Piece): void {
    if (typeof piece === 'string') this.result += piece
    else this.writePart(piece)
  }

  private writePart(pattern: PartPattern): void {
    const {context} = this
    const start = partStart(this.name, pattern.part)
    const end = partEnd(this.name, pattern.part)
    if (start === end && pattern.part) return
    context.spend(this.result.length >> 7)
    let text = pattern.before
    for (let index = start; index < end; index++) {
      const token = index < 0 ? '' : (this.name.tokens[index] as string)
      text += pattern.whole ? token : initial(token, context.unicode)
      if (index + 1 < end) {
        if (pattern.between === undefined && !pattern.whole) text += '.'
        text += pattern.between ?? this.separator(text, index + 1, end)
      }
      context.spend(token.length + (text.length >> 5) + 4)
    }
    this.append(text + pattern.after)
  }

  /** A hyphen or tie of the name is kept. Otherwise the last token, and a short start, are tied. */
  private separator(text: string, next: number, end: number): string {
    const typed = this.separators.charAt(next)
    if (typed === '-' || typed === '~') return typed
    return next === end - 1 || !this.isLong(text) ? '~' : ' '
  }

  /** A tie that ends a group stays only after short text. Two ties make one that always stays. */
  private append(text: string): void {
    const whole = this.result + text
    if (!endsInTie(text === '' ? whole : text)) {
      this.result = whole
      return
    }
    const rest = text.slice(0, -1)
    const untied = text === '' ? whole.slice(0, -1) : this.result + rest
    if (endsInTie(rest === '' ? untied : rest)) this.result = untied
    else this.result = untied + (this.isLong(rest) ? ' ' : '~')
  }

  /** Here a special character counts once, but other braces count too. */
  private isLong(text: string): boolean {
    let characters = 0
    for (let index = 0; index < text.length && characters < LONG_ENOUGH; characters++) {
      const code = text.charCodeAt(index)
      if (code === LEFT_BRACE && ++this.depth === 1 && opensSpecial(text, index)) {
        const end = groupEnd(text, index + 1, 1)
        this.depth = braceBalance(text, index, end)
        index = end
      } else {
        if (code === RIGHT_BRACE) this.depth--
        index = characterEnd(text, index, this.context.unicode)
      }
    }
    return characters === LONG_ENOUGH
  }
}

function endsInTie(text: string): boolean {
  return text !== '' && text.charCodeAt(text.length - 1) === TIE
}

function partStart(name: NameParts, part: PartPattern['part']): number {
  if (part === 'f') return name.firstStart
  if (part === 'v') return name.vonStart
  return part === 'l' ? name.vonEnd : part === 'j' ? name.lastEnd : 0
}

function partEnd(name: NameParts, part: PartPattern['part']): number {
  if (part === 'f') return name.firstEnd
  if (part === 'v') return name.vonEnd
  return part === 'l' ? name.lastEnd : part === 'j' ? name.jrEnd : 0
}
