import type {Code, Construct, State} from 'micromark-util-types'
import {characterOf} from './characters.js'
import {CommandReader} from './command-reader.js'

/** A LaTeX citation command with its arguments, which may run over several lines. */
export const command: Construct = {
  name: 'citationCommand',
  tokenize(effects, ok, nok) {
    const reader = new CommandReader()
    return start

    // > | \cite{a}
    //     ^
    function start(code: Code): State {
      effects.enter('citationCommand')
      effects.enter('citationCommandText')
      effects.consume(code)
      return inLine
    }

    // > | \cite{a}
    //      ^^^^^^^
    function inLine(code: Code): State | undefined {
      if (characterOf(code) === '\n') {
        effects.exit('citationCommandText')
        return lineStart(code)
      }
      const status = reader.read(characterOf(code))
      if (status === 'failed') return nok(code)
      effects.consume(code)
      if (status === 'more') return inLine
      effects.exit('citationCommandText')
      effects.exit('citationCommand')
      return ok
    }

    // micromark needs each line ending in a token of its own.
    function lineStart(code: Code): State | undefined {
      if (code === null) return nok(code)
      if (characterOf(code) !== '\n') {
        effects.enter('citationCommandText')
        return inLine(code)
      }
      if (reader.read('\n') === 'failed') return nok(code)
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return lineStart
    }
  }
}
