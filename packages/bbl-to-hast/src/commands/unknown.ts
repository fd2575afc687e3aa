// What becomes of a command that nothing defines.
import {quote} from 'bib-util'
import type {ElementContent} from 'hast'
import {print} from '../hooks.js'
import type {Engine} from '../tex/engine.js'
import {grouped, type Token, textToken} from '../tex/token.js'
import {ifFalse} from './conditionals.js'

/** Its arguments are left to be read as text. */
export function unknownCommand(tex: Engine, token: Token): void {
  // A character that was made active and given no meaning.
  if (!token.text.startsWith('\\')) tex.write(token.text)
  else if (!askHook(tex, token.text.slice(1))) passOver(tex, token)
}

export function reportUnknown({host}: Engine, {text}: Token): void {
  const reason = `Unknown command ${quote(text)}; define it with the option \`macros\``
  host.warn('unknown-command', reason, text)
}

function passOver(tex: Engine, token: Token): void {
  const name = token.text.slice(1)
  reportUnknown(tex, token)
  const next = peek(tex)
  if (/^if./.test(name) && next[0]?.kind !== 'begin' && hasFi(tex)) ifFalse.run(tex, token)
  else if (/^[^a-z@]/i.test(name) || (/^[A-Z]|TeX/.test(name) && standsForWord(next)))
    tex.write(name)
}

function askHook(tex: Engine, name: string): boolean {
  const hook = tex.host.options.unknownCommand
  if (!hook) return false
  const {input} = tex
  // With no group after it, a bracket may be text, as in `\Logo [sic]`.
  const hasOptional = (hook.length > 2 ? /^\[/ : /^(?:\[[^\]]*\])+\{/).test(input.ahead(200))
  const optional = hasOptional ? input.optionals() : []
  const groups: Token[][] = []
  while (peek(tex)[0]?.kind === 'begin') groups.push(input.argument())
  const typeset = (tokens: Token[]): ElementContent[] => tex.typeset(tokens)
  const rendered = hook(name, groups.map(typeset), optional.map(typeset))
  if (rendered !== undefined) print(tex, rendered)
  else {
    const bracketed = optional.flatMap((tokens) => [textToken('['), ...tokens, textToken(']')])
    input.insert([...bracketed, ...groups.flatMap(grouped)])
  }
  return rendered !== undefined
}

function peek({input}: Engine): Array<Token | undefined> {
  const first = input.next()
  const second = first?.kind === 'begin' ? input.next() : undefined
  input.back(second)
  input.back(first)
  return [first, second]
}

/** `{\Logo}`, `\Logo{}` and `\Logo\ ` take no argument, and their name is the best guess at their text. */
function standsForWord([first, second]: Array<Token | undefined>): boolean {
  return first?.kind === 'end' || first?.text === '\\ ' || second?.kind === 'end'
}

/** Whether the entry goes on to a `\fi`, so that the command is some package's switch. */
function hasFi({input}: Engine): boolean {
  return /\\fi(?![a-zA-Z])/.test(input.ahead(1000))
}
