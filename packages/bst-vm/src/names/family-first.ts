import type {NameParts} from 'bib-parse/exact'
import type {TextContext} from '../text/context.js'
import {initial} from './initial.js'
import type {Piece} from './pattern.js'

/**
 * Lays out a Chinese, Japanese or Korean name. The given name is never shortened, and where a
 * pattern has both parts, the whole name stands in the place of the family name. For a style that
 * would put the parts in the wrong order, `isOnePart` makes the whole name its last name.
 */
export function formatFamilyFirst(
  context: TextContext,
  name: NameParts,
  pieces: readonly Piece[],
  isOnePart = false
): string {
  const family = name.tokens.slice(0, name.firstStart).join(' ')
  const given = name.tokens.slice(name.firstStart).join(' ')
  context.spend(pieces.length + family.length + given.length)
  const groups = pieces.filter((piece) => typeof piece !== 'string')
  const [first, last] = ['f', 'l'].map((part) => groups.find((group) => group.part === part))
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece
    const {part, whole, before, after} = piece
    if (!part) return before
    if (piece === last && (first || (isOnePart && whole)))
      return before + family + name.joint + given + after
    // A label takes one character of the family name, but a given name gets no period.
    if (piece === last) return before + (whole ? family : initial(family, true)) + after
    if (piece !== first || last || isOnePart) return ''
    return before + given + (whole ? after : after.replace('.', ''))
  })
  const text = texts.join('').replace(/~$/, ' ')
  return first && last ? text.replace(/^[ ,~]+|(?<![ ,])[ ,]+$/g, '') : text
}
