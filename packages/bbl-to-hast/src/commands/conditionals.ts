import {listOf} from '../bibliography/item-list.js'
import type {Engine} from '../tex/engine.js'
import {createMacro, describeMacro, undelimited} from '../tex/macro.js'
import {
  command,
  type Expandable,
  each,
  expandable,
  type Meaning,
  relax,
  type Table,
  unset
} from '../tex/meaning.js'
import {nextSolid, scanDimension, scanNumber} from '../tex/quantities.js'
import {commandToken, sameToken, type Token} from '../tex/token.js'
import {readCommandName, readTarget} from './signatures.js'

type Role = Expandable['role']

/** Skips to the `\else`, `\or` or `\fi` of the conditional at hand, and says which it was. */
function skipBranch(tex: Engine): Role {
  let depth = 0
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    const meaning = token.kind === 'command' ? tex.resolve(token.text) : undefined
    const role = meaning?.type === 'expandable' ? meaning.role : undefined
    if (role === 'if') depth++
    else if (role && depth === 0) return role
    else if (role === 'fi') depth--
  }
  tex.host.warn('unclosed-conditional', 'A conditional has no `\\fi`; add one', '\\if')
  return 'fi'
}

/** `choose` reads the test and gives the number of the branch to take, or -1 for `\else`'s. */
function branching(choose: (tex: Engine) => number): Expandable {
  return {
    type: 'expandable',
    role: 'if',
    run(tex) {
      const {conditionals} = tex
      const index = conditionals.push(true) - 1
      let branch = choose(tex)
      // The test may have left conditionals of its own open.
      for (; branch !== 0 && conditionals.length > index + 1; conditionals.pop()) skipToFi(tex)
      conditionals[index] = false
      while (branch !== 0) {
        const role = skipBranch(tex)
        if (role === 'fi') conditionals.pop()
        branch = role === 'or' ? branch - 1 : 0
      }
    }
  }
}

function skipToFi(tex: Engine): void {
  let role = skipBranch(tex)
  while (role !== 'fi') role = skipBranch(tex)
}

function conditional(test: (tex: Engine) => boolean): Expandable {
  return {...branching((tex) => (test(tex) ? 0 : -1)), test}
}

function unless(tex: Engine): void {
  const token = tex.input.nextSingle()
  const meaning = token && tex.resolve(token.text)
  const test = meaning?.type === 'expandable' ? meaning.test : undefined
  if (token && test) conditional(() => !test(tex)).run(tex, token)
  else tex.input.back(token)
}

function branchEnd(role: Role): Expandable {
  return {
    type: 'expandable',
    role,
    run(tex, token) {
      const testing = tex.conditionals.at(-1)
      // As in `\ifnum1=1\fi`: TeX ends the number with a `\relax`.
      if (testing) tex.input.insert([commandToken('\\relax'), token])
      else if (tex.conditionals.pop() !== undefined && role !== 'fi') skipToFi(tex)
    }
  }
}

function compared(tex: Engine, token: Token): Meaning | undefined {
  if (token.kind !== 'command') return {type: 'token', token}
  const meaning = tex.host.overrides?.get(token.text) ?? tex.scope.get(token.text)
  return meaning === unset ? relax : meaning
}

/** The test of `\ifx`. */
export function sameMeaning(tex: Engine, first: Token, second: Token): boolean {
  const [a, b] = [compared(tex, first), compared(tex, second)]
  if (a?.type === 'token' && b?.type === 'token') return sameToken(a.token, b.token)
  if (a === b || a?.type !== 'macro' || b?.type !== 'macro') return a === b
  const [left, right] = [describeMacro(a), describeMacro(b)]
  tex.budget.spend(left.length + right.length)
  return left === right
}

/** The next token for `\if` and `\ifcat`, to which all commands look alike. */
function nextCharacter(tex: Engine): Token | undefined {
  const token = tex.nextExpanded()
  if (token?.kind !== 'command') return token
  const meaning = tex.scope.get(token.text)
  return meaning?.type === 'token' ? meaning.token : undefined
}

function categoryOf(token: Token | undefined): string | undefined {
  return token?.kind === 'text' && /\p{L}/u.test(token.text) ? 'letter' : token?.kind
}

function alike(aspect: (token: Token | undefined) => string | undefined): Expandable {
  return conditional((tex) => {
    const first = aspect(nextCharacter(tex))
    return first === aspect(nextCharacter(tex))
  })
}

/** Reads a comparison such as `1<2`. */
export function compare(tex: Engine, scan: (tex: Engine) => number): boolean {
  const left = scan(tex)
  const relation = nextSolid(tex)?.text
  const right = scan(tex)
  return relation === '<' ? left < right : relation === '>' ? left > right : left === right
}

export const ifFalse = conditional(() => false)

function newIf(tex: Engine, token: Token): void {
  const name = readTarget(tex, token)
  if (name === undefined) return
  tex.scope.set(name, ifFalse)
  for (const value of ['true', 'false']) {
    const body = ['\\let', name, `\\if${value}`].map(commandToken)
    tex.scope.set(`\\${name.slice(3)}${value}`, createMacro(undelimited(0), body, 'built-in'))
  }
}

export function conditionals(): Table {
  return {
    iftrue: conditional(() => true),
    ...each('iffalse ifmmode ifinner if@filesw if@twocolumn', ifFalse),
    ifx: conditional((tex) => {
      const [first, second] = [tex.input.nextSingle(), tex.input.nextSingle()]
      return first !== undefined && second !== undefined && sameMeaning(tex, first, second)
    }),
    if: alike((token) => token?.text),
    ifcat: alike(categoryOf),
    ifnum: conditional((tex) => compare(tex, scanNumber)),
    ifdim: conditional((tex) => compare(tex, scanDimension)),
    ifodd: conditional((tex) => scanNumber(tex) % 2 !== 0),
    ifcase: branching(scanNumber),
    ifdefined: conditional((tex) => {
      const token = tex.input.nextSingle()
      return token !== undefined && compared(tex, token) !== undefined
    }),
    ifcsname: conditional((tex) => tex.scope.get(readCommandName(tex)) !== undefined),
    ifhmode: conditional((tex) => !tex.output.isEmpty),
    ifvmode: conditional((tex) => tex.output.isEmpty),
    // No file is ever open.
    ifeof: conditional((tex) => Number.isInteger(scanNumber(tex))),
    ifvoid: conditional((tex) => tex.scope.get(`box ${scanNumber(tex)}`) === undefined),
    'ifNAT@numbers': conditional((tex) =>
      ['numeric', 'superscript'].includes(listOf(tex)?.assumeMode() ?? 'numeric')
    ),
    unless: expandable(unless),
    else: branchEnd('else'),
    or: branchEnd('or'),
    fi: branchEnd('fi'),
    newif: command(newIf)
  }
}
