import type {Code, Construct, State, Tokenizer} from 'micromark-util-types'
import {
  characterOf,
  endsWord,
  INNER_PUNCTUATION,
  isAlphanumeric,
  isAsciiAlphanumeric,
  joinsKey,
  MAX_KEY_DEPTH,
  startsAsciiWord
} from './characters.js'
import {isInUrl, memoryOf} from './context.js'

function mayPrecedeKey(code: Code): boolean {
  return !endsWord(characterOf(code))
}

/** A construct that only looks ahead, at what comes after one punctuation character. */
function lookAhead(accepts: (first: string, second: string) => boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      return (first) => {
        effects.enter('data')
        effects.consume(first)
        effects.exit('data')
        return (second) =>
          accepts(characterOf(first), characterOf(second)) ? ok(second) : nok(second)
      }
    }
  }
}

const keyGoesOn = lookAhead(joinsKey)

const wordFollows = lookAhead((_, second) => startsAsciiWord(second))

/** Unlike pandoc, leave underscores at the end of a key alone: they close `_emphasis @key_`. */
const innerUnderscores: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const inside: State = (code) => {
      const character = characterOf(code)
      if (character === '_') {
        effects.consume(code)
        return inside
      }
      effects.exit('data')
      return isAlphanumeric(character) ? ok(code) : nok(code)
    }
    return (code) => {
      effects.enter('data')
      return inside(code)
    }
  }
}

const tokenizeKey: Tokenizer = function (effects, ok, nok) {
  const context = this
  let depth = 0
  let length = 0
  return start

  // > | @key
  //     ^
  function start(code: Code): State | undefined {
    if (!mayPrecedeKey(context.previous) || isInUrl(context)) return nok(code)
    effects.enter('citationKey')
    effects.consume(code)
    return first
  }

  // > | @key
  //      ^
  function first(code: Code): State | undefined {
    const character = characterOf(code)
    if (character === '{') return braced(code)
    return isAlphanumeric(character) || character === '_' ? plain(code) : nok(code)
  }

  // > | @doe:2019
  //      ^^^^^^^^
  function plain(code: Code): State | undefined {
    if (isAsciiAlphanumeric(code)) return take(code)
    const character = characterOf(code)
    if (isAlphanumeric(character)) return take(code)
    if (character === '_') return effects.check(innerUnderscores, underscores, after)(code)
    if (INNER_PUNCTUATION.has(character)) return effects.check(keyGoesOn, take, after)(code)
    // An address such as `@name@example.social`.
    return character === '@' ? effects.check(wordFollows, nok, after)(code) : after(code)
  }

  function take(code: Code): State {
    effects.consume(code)
    length++
    return plain
  }

  function underscores(code: Code): State | undefined {
    if (characterOf(code) !== '_') return plain(code)
    effects.consume(code)
    return underscores
  }

  // > | @{any,key}
  //      ^^^^^^^^^
  function braced(code: Code): State | undefined {
    const character = characterOf(code)
    if (character === '{') depth++
    else if (character === '}') depth--
    else length++
    if (character.trim() === '' || depth > MAX_KEY_DEPTH) return nok(code)
    effects.consume(code)
    return depth === 0 ? end : braced
  }

  // > | @a*b
  //       ^
  function after(code: Code): State | undefined {
    return characterOf(code) === '*' ? effects.check(wordFollows, star, end)(code) : end(code)
  }

  // The star may be part of the key, which only the database can tell; it must not open emphasis.
  function star(code: Code): State | undefined {
    return finish(code, () => {
      effects.enter('data')
      effects.consume(code)
      effects.exit('data')
      return ok
    })
  }

  function end(code: Code): State | undefined {
    return finish(code, ok)
  }

  function finish(code: Code, next: State): State | undefined {
    if (length === 0) return nok(code)
    effects.exit('citationKey')
    memoryOf(context).marked = true
    return next(code)
  }
}

/** `@key` and `@{key}`, as one token that no other syntax can cut. */
export const key: Construct = {name: 'citationKey', previous: mayPrecedeKey, tokenize: tokenizeKey}
