import type {NameParts} from 'bib-parse/exact'
import type {TextContext} from '../text/context.js'
import {initial} from './initial.js'
import type {Piece} from './pattern.js'

/**
 * Lays out a Chinese, Japanese or Korean name. The given name is never shortened, and where a
 * pattern has both parts, the whole name stands in the place of the family name.
 */
export function formatFamilyFirst(
  context: TextContext,
  name: NameParts,
  pieces: readonly Piece[]
): string {
  const family = name.tokens.slice(0, name.firstStart).join(' ')
  const given = name.tokens.slice(name.firstStart).join(' ')
  context.spend(pieces.length + family.length + given.length)
  const groups = pieces.filter((piece) => typeof piece !== 'string')
  const [first, last] = ['f', 'l'].map((part) => groups.find((group) => group.part === part))
  const isWhole = first && last
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece
    if (piece.part && piece !== (last ?? first)) return ''
    const text = isWhole ? family + name.joint + given : last ? family : given
    // A label takes the first character of the family name; a given name has no period to end it.
    const after = piece === first && !piece.whole ? piece.after.replace('.', '') : piece.after
    const isLabel = piece === last && !first && !piece.whole
    return piece.before + (piece.part ? (isLabel ? initial(text, true) : text) : '') + after
  })
  const text = texts.join('').replace(/~$/, ' ')
  return isWhole ? text.replace(/^[ ,~]+|[ ,]+$/g, '') : text
}
