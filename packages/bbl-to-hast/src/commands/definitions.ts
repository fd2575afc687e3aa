import {isKnownGlyph} from '../packs/index.js'
import type {Engine} from '../tex/engine.js'
import {createMacro, readSignature, type Signature, undelimited} from '../tex/macro.js'
import {command, each, isUndefined, type Meaning, relax, type Table} from '../tex/meaning.js'
import {commandToken, isCharacter, type Token, toSource} from '../tex/token.js'
import {linkObserver} from './links.js'
import {readTarget} from './signatures.js'

const drawing = /^\\(?:kern|raise|lower|raisebox|setbox|ooalign|accent|[lr]lap|font)$/

function define(tex: Engine, name: string, signature: Signature, body: readonly Token[]): void {
  // A letter or logo built from shifted boxes means nothing here, and Unicode has the real thing.
  const isDrawn = body.some(({text}) => drawing.test(text)) && isKnownGlyph(name)
  if (tex.origin === 'input' && (isDrawn || tex.host.options.substituteMacros === false)) {
    tex.finishAssignment()
    return
  }
  const macro = createMacro(signature, body, tex.origin, tex.prefixes.robust)
  const observe = linkObserver(name)
  tex.assign(name, observe ? {...macro, observe} : macro)
}

function def({expand = false, global = false}): Meaning {
  return command((tex, token) => {
    const name = readTarget(tex, token)
    if (name === undefined) return
    const signature = readSignature(tex.input)
    const body = tex.input.group()
    const tokens = expand ? tex.expandAll(body) : body
    tex.prefixes.global ||= global
    define(tex, name, signature, tokens)
  })
}

/** What `\let` copies from `token`. */
function meaningOf(tex: Engine, token: Token | undefined): Meaning | undefined {
  if (!token) return undefined
  return token.kind === 'command' ? tex.resolve(token.text) : {type: 'token', token}
}

function runLet(tex: Engine, definer: Token): void {
  const name = readTarget(tex, definer)
  if (name === undefined) return
  let token = tex.input.nextNonSpace()
  if (isCharacter(token, '=')) {
    token = tex.input.nextSingle()
    if (token?.kind === 'space') token = tex.input.nextSingle()
  }
  tex.assign(name, meaningOf(tex, token))
}

function futureLet(tex: Engine, definer: Token): void {
  const name = readTarget(tex, definer)
  if (name === undefined) return
  const first = tex.input.nextSingle()
  const second = tex.input.nextSingle()
  tex.input.back(second)
  tex.input.back(first)
  tex.assign(name, meaningOf(tex, second))
}

function readLatexSignature({input}: Engine): Signature {
  const count = Number(toSource(input.optional() ?? []))
  return count >= 1 && count <= 9 ? undelimited(count, input.optional()) : undelimited(0)
}

type Policy = (existing: Meaning | undefined) => boolean

const always: Policy = () => true

/** As in LaTeX the first definition stands, but the author's LaTeX may have lacked a built-in. */
const unlessUserDefined: Policy = (existing) =>
  existing?.type !== 'macro' || existing.origin === 'built-in'

function newCommand(applies: Policy, robust = false): Meaning {
  return command((tex, token) => {
    tex.input.accept('*')
    const name = readTarget(tex, token)
    if (name === undefined) return
    const signature = readLatexSignature(tex)
    const body = tex.input.argument()
    if (!applies(tex.scope.get(name))) return
    tex.prefixes.robust = robust
    define(tex, name, signature, body)
  })
}

function newEnvironment(applies: Policy): Meaning {
  return command((tex) => {
    tex.input.accept('*')
    const name = tex.input.name()
    const signature = readLatexSignature(tex)
    const opening = tex.input.argument()
    const closing = tex.input.argument()
    if (!applies(tex.scope.get(`\\${name}`))) return
    define(tex, `\\${name}`, signature, opening)
    define(tex, `\\end${name}`, undelimited(0), closing)
  })
}

/** `\ProvideTextCommand{\name}{encoding}…` is `\providecommand` with an encoding to drop. */
function forEncoding(definer: string): Meaning {
  return command(({input}) => {
    const target = input.argument()
    input.argument()
    input.insert([commandToken(definer), ...target])
  })
}

export function definitions(): Table {
  return {
    def: def({}),
    gdef: def({global: true}),
    ...each('edef protected@edef', def({expand: true})),
    ...each('xdef protected@xdef', def({expand: true, global: true})),
    let: command(runLet),
    futurelet: command(futureLet),
    global: command((tex) => {
      tex.prefixes.global = true
    }),
    protected: command((tex) => {
      tex.prefixes.robust = true
    }),
    ...each('long outer', relax),
    afterassignment: command((tex) => {
      tex.afterAssignment = tex.input.nextSingle()
    }),
    newcommand: newCommand(unlessUserDefined),
    renewcommand: newCommand(always),
    ...each('providecommand ProvideTextCommandDefault', newCommand(isUndefined)),
    ...each('DeclareRobustCommand DeclareTextCommandDefault', newCommand(always, true)),
    ProvideTextCommand: forEncoding('\\providecommand'),
    DeclareTextCommand: forEncoding('\\DeclareRobustCommand'),
    newenvironment: newEnvironment(unlessUserDefined),
    renewenvironment: newEnvironment(always)
  }
}
