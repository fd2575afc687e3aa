import {braceBalance, characterEnd, groupEnd, LEFT_BRACE, opensSpecial, RIGHT_BRACE} from 'bib-util'
import type {TextContext} from './context.js'

interface Walk {
  characters: number
  end: number
  /** The braces still open at `end`. */
  depth: number
}

/** `text.length$`: braces do not count, and a special character counts once. */
export function textLength(context: TextContext, text: string): number {
  return walk(context, text, text.length).characters
}

/** `text.prefix$`: the first characters, counted the same way, with open braces closed. */
export function textPrefix(context: TextContext, text: string, count: number): string {
  const {end, depth} = walk(context, text, count)
  return text.slice(0, end) + '}'.repeat(depth)
}

function walk(context: TextContext, text: string, wanted: number): Walk {
  let characters = 0
  let end = 0
  let depth = 0
  while (end < text.length && characters < wanted) {
    const code = text.charCodeAt(end)
    if (code === RIGHT_BRACE) {
      if (depth > 0) depth--
      end++
    } else if (code !== LEFT_BRACE) {
      end = characterEnd(text, end, context.unicode)
      characters++
    } else if (depth === 0 && opensSpecial(text, end)) {
      const start = end
      end = groupEnd(text, start + 1, 1)
      if (end === text.length) depth = braceBalance(text, start, end)
      characters++
    } else {
      depth++
      end++
    }
  }
  context.spend(end)
  return {characters, end, depth}
}
