// Pairs stars and underscores. It matters because brackets do not hold a key that is emphasized.
import type {Text} from 'mdast'
import {groupCitations} from '../../mdast/group.js'
import {type Sibling, shorten, span} from '../../mdast/siblings.js'

/** Text that is a run of `*` or `_`, with what CommonMark lets it do. */
export interface Run extends Text {
  opens: boolean
  closes: boolean
}

const isSpace = (character: string): boolean => character.trim() === ''
const isPunctuation = (character: string): boolean => /[\p{P}\p{S}]/u.test(character)

export function toRun(node: Text, before: string, after: string): Run {
  const flanks = (inner: string, outer: string): boolean =>
    !isSpace(inner) && (!isPunctuation(inner) || isSpace(outer) || isPunctuation(outer))
  const [left, right] = [flanks(after, before), flanks(before, after)]
  const isStar = node.value.startsWith('*')
  return {
    ...node,
    opens: left && (isStar || !right || isPunctuation(before)),
    closes: right && (isStar || !left || isPunctuation(after))
  }
}

export function nestEmphasis(siblings: readonly Sibling[]): Sibling[] {
  const result: Sibling[] = []
  const [stars, underscores]: [number[], number[]] = [[], []]
  for (const sibling of siblings) {
    if (!('opens' in sibling)) {
      result.push(sibling)
      continue
    }
    const run = sibling as Run
    const [own, other] = run.value.startsWith('*') ? [stars, underscores] : [underscores, stars]
    while (run.closes && run.value && own.length > 0) {
      const start = own.at(-1) as number
      const opener = result[start] as Run
      const size = Math.min(opener.value.length, run.value.length, 2)
      const children = groupCitations(result.splice(start + 1))
      shorten(opener, 0, size)
      shorten(run, size, 0)
      if (!opener.value) result.length = own.pop() as number
      while ((other.at(-1) ?? -1) > start) other.pop()
      const position = span(children[0], children.at(-1))
      result.push({type: size === 2 ? 'strong' : 'emphasis', children, position})
    }
    if (run.value && run.opens) own.push(result.length)
    if (run.value) result.push(run)
  }
  return result
}
