import type {Code, Construct, State} from 'micromark-util-types'
import {characterOf} from './characters.js'

const LINE = /^(?::{3,} *\{#refs(?: [^{}]*)?\}[ :]*|\\bibliography\{[^{}]*\} *)$/

/** Whether a line is a marker for the list that has braces in it. */
export function isBracedMarker(line: string): boolean {
  return LINE.test(line)
}

function startsText(previous: Code): boolean {
  return previous === null
}

/** Takes `::: {#refs}` and `\bibliography{refs}` as plain text, before MDX reads the braces. */
export const bracedMarker: Construct = {
  name: 'bibliographyMarker',
  previous: startsText,
  tokenize(effects, ok, nok) {
    let line = ''
    const inside: State = (code) => {
      const character = characterOf(code)
      if (character === '' || character === '\n') {
        effects.exit('data')
        return isBracedMarker(line) ? ok(code) : nok(code)
      }
      line += character
      effects.consume(code)
      return inside
    }
    return (code) => {
      if (!startsText(this.previous)) return nok(code)
      effects.enter('data')
      return inside(code)
    }
  }
}
