import {defaultLimits} from '../limits.js'
import {Budget} from '../tex/budget.js'
import {packageCatcodes} from '../tex/catcodes.js'
import {Input} from '../tex/input.js'
import {Lexer} from '../tex/lexer.js'
import {createMacro, readSignature} from '../tex/macro.js'
import type {Meaning} from '../tex/meaning.js'

export type Lookup = (name: string) => Meaning | undefined

/**
 * One definition a line; a longer one goes on in indented lines. Besides `\def` and `\let` there
 * is `\optdef`, a `\def` whose first parameter is optional, with an empty default.
 */
const definitionPattern = /^\\(def|optdef|let)(\\(?:[a-zA-Z@]+|.))(.*(?:\n .*)*)/gm

/** Definitions in TeX, each of which is parsed when it is first used. */
export class Pack {
  private readonly sources: readonly string[]
  private index: Map<string, RegExpExecArray | Meaning> | undefined = undefined

  constructor(...sources: string[]) {
    this.sources = sources
  }

  has(name: string): boolean {
    return this.definitions().has(name)
  }

  get(name: string, builtIn: Lookup): Meaning | undefined {
    const found = this.definitions().get(name)
    if (!Array.isArray(found)) return found
    const [, definer, , rest = ''] = found
    const meaning =
      definer === 'let'
        ? (builtIn(rest) ?? this.get(rest, builtIn))
        : parse(rest, definer === 'optdef')
    if (meaning) this.definitions().set(found[2] as string, meaning)
    return meaning
  }

  private definitions(): Map<string, RegExpExecArray | Meaning> {
    this.index ??= new Map(
      this.sources.flatMap((source) =>
        Array.from(
          source.matchAll(definitionPattern),
          (match) => [match[2] as string, match] as const
        )
      )
    )
    return this.index
  }
}

function parse(definition: string, optional: boolean): Meaning {
  const scope = {catcodes: packageCatcodes}
  const input = new Input(new Lexer(definition), scope, new Budget(defaultLimits))
  const signature = {...readSignature(input), fallback: optional ? [] : undefined}
  return createMacro(signature, input.group(), 'built-in')
}
