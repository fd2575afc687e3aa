import {braceBalance, groupEnd, isLetter, LEFT_BRACE, RIGHT_BRACE} from 'bib-util'

/** A group of a pattern, such as `{, ff{-}.}`, which prints one part of a name. */
export interface PartPattern {
  /** A group with no letter names no part, and always prints. */
  part: 'f' | 'v' | 'l' | 'j' | undefined
  /** Whether the letter is doubled, for whole tokens rather than initials. */
  whole: boolean
  before: string
  /** What goes between tokens, when the pattern says. */
  between: string | undefined
  after: string
}

export type Piece = string | PartPattern

export type PatternFault = 'unbalanced' | 'illegal-letter'

/** The last operand of `format.name$`: text, groups, and the complaints that each use draws. */
export interface Pattern {
  pieces: Piece[]
  faults: PatternFault[]
}

export function parsePattern(text: string, unicode: boolean): Pattern {
  const pattern: Pattern = {pieces: [], faults: []}
  for (let index = 0; index < text.length; ) {
    const code = text.charCodeAt(index)
    let end = index + 1
    if (code === RIGHT_BRACE) pattern.faults.push('unbalanced')
    else if (code === LEFT_BRACE) {
      end = groupEnd(text, end, 1)
      const closed = braceBalance(text, index, end) === 0
      const piece = parseGroup(text.slice(index + 1, closed ? end - 1 : end), pattern, unicode)
      if (!closed) pattern.faults.push('unbalanced')
      else if (piece) pattern.pieces.push(piece)
    } else pattern.pieces.push(text.charAt(index))
    index = end
  }
  return pattern
}

function parseGroup(group: string, {faults}: Pattern, unicode: boolean): PartPattern | undefined {
  const [start, ...others] = outerLetters(group, unicode)
  if (start === undefined) {
    return {part: undefined, whole: false, before: group, between: undefined, after: ''}
  }
  const part = group.charAt(start).toLowerCase()
  const known = part === 'f' || part === 'v' || part === 'l' || part === 'j'
  const whole = known && group.charAt(start + 1).toLowerCase() === part
  const illegal = others.length + (known ? 0 : 1) - (whole ? 1 : 0)
  for (let count = 0; count < illegal; count++) faults.push('illegal-letter')
  if (!known || illegal > 0) return undefined

  const next = start + (whole ? 2 : 1)
  const end = group.charAt(next) === '{' ? groupEnd(group, next + 1, 1) : next
  const between = end > next ? group.slice(next + 1, end - 1) : undefined
  return {part, whole, before: group.slice(0, start), between, after: group.slice(end)}
}

/** The places of the letters that no inner group holds. */
function outerLetters(group: string, unicode: boolean): number[] {
  const places: number[] = []
  for (let index = 0; index < group.length; ) {
    const code = group.charCodeAt(index)
    if (isLetter(code) && !(unicode && code > 127)) places.push(index)
    index = code === LEFT_BRACE ? groupEnd(group, index + 1, 1) : index + 1
  }
  return places
}
