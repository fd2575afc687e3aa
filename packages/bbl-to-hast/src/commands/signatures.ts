// Helpers for reading the arguments of commands.
import type {Engine} from '../tex/engine.js'
import {command, type Meaning} from '../tex/meaning.js'
import type {Token} from '../tex/token.js'

/** Reads and drops arguments: `*` is an optional star, `[` an optional and `{` a required one. */
export function skipArguments({input}: Engine, signature: string): void {
  for (const kind of signature) {
    if (kind === '*') input.accept('*')
    else if (kind === '[') input.optional()
    else input.argument()
  }
}

/** A command that prints nothing. */
export function ignoring(signature: string): Meaning {
  return command((tex) => skipArguments(tex, signature))
}

/** A command that prints the argument after those of `signature`. */
export function printingLast(signature: string): Meaning {
  return command((tex) => {
    skipArguments(tex, signature)
    tex.enterArgument()
  })
}

/** The command that is being defined; nothing, with a message, when something else stands there. */
export function readTarget(tex: Engine, definer: Token): string | undefined {
  const tokens = tex.input.argument().filter(({kind}) => kind !== 'space')
  if (tokens[0]?.kind === 'command') return tokens[0].text
  tex.host.warn('bad-arguments', `\`${definer.text}\` needs a command to define`, definer.text)
  tex.input.insert(tokens)
  return undefined
}

/** The command whose name stands before `\endcsname`. */
export function readCommandName(tex: Engine): string {
  let name = '\\'
  let token = tex.nextExpanded()
  for (; token && token.kind !== 'command'; token = tex.nextExpanded()) name += token.text
  if (token?.text !== '\\endcsname') tex.input.back(token)
  tex.budget.spend(name.length)
  return name
}
