// Brackets and semicolons are only marked here. Links get the first go at a bracket, and what is
// between the marks is parsed as any other Markdown; mdast/group.ts then forms the citations.
import type {Construct, Token} from 'micromark-util-types'
import {memoryOf, openBrackets} from './context.js'

/** A `]` that did not end a link. It marks its `[` too. */
export const closingBracket: Construct = {
  name: 'citationBracket',
  add: 'after',
  tokenize(effects, ok, nok) {
    return (code) => {
      const opener = takeOpener(openBrackets(this))
      if (!opener || !memoryOf(this).marked) return nok(code)
      opener.type = 'citationOpener'
      effects.enter('citationCloser')
      effects.consume(code)
      effects.exit('citationCloser')
      return ok
    }
  }
}

/** micromark flags as balanced the opener of a link that failed; those above it became links. */
function takeOpener(openers: Token[]): Token | undefined {
  let opener = openers.pop()
  while (opener && !opener._balanced) opener = openers.pop()
  return opener
}

/** A `;` after an open bracket. */
export const separator: Construct = {
  name: 'citationSeparator',
  tokenize(effects, ok, nok) {
    return (code) => {
      if (openBrackets(this).length === 0) return nok(code)
      memoryOf(this).marked = true
      effects.enter('citationSeparator')
      effects.consume(code)
      effects.exit('citationSeparator')
      return ok
    }
  }
}
