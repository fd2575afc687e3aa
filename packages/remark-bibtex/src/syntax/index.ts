import type {Extension} from 'micromark-util-types'
import {closingBracket, separator} from './brackets.js'
import {command} from './command.js'
import {key} from './key.js'
import {bracedMarker} from './marker.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    citationKey: 'citationKey'
    citationOpener: 'citationOpener'
    citationCloser: 'citationCloser'
    citationSeparator: 'citationSeparator'
    citationCommand: 'citationCommand'
    citationCommandText: 'citationCommandText'
  }
}

/** The micromark extension for citations. It goes with `citationFromMarkdown`. */
export function citationSyntax(): Extension {
  return {
    text: {
      ['@'.charCodeAt(0)]: key,
      [']'.charCodeAt(0)]: closingBracket,
      [';'.charCodeAt(0)]: separator,
      [':'.charCodeAt(0)]: bracedMarker,
      ['\\'.charCodeAt(0)]: [command, bracedMarker]
    }
  }
}
