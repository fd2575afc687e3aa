import {quote} from 'bib-util'
import type {ElementContent} from 'hast'
import type {Limits} from '../limits.js'
import {textOf} from '../nodes.js'
import type {Spelling, TexOptions} from '../options.js'
import {Budget} from './budget.js'
import {Input} from './input.js'
import type {Lexer} from './lexer.js'
import {insertBody, readArguments} from './macro.js'
import {type Handler, type Macro, type Meaning, unset} from './meaning.js'
import {Output} from './output.js'
import {type Group, Scope} from './scope.js'
import {plainStyle} from './style.js'
import {commandToken, end, type Token, typedBegin} from './token.js'

/** The commands that an engine starts with. */
export interface Vocabulary {
  /** Those that LaTeX has, and that a style can test for. */
  builtIn(name: string): Meaning | undefined
  /** Those, and the ones that stand in for a package's when nothing has defined them. */
  resolve(name: string): Meaning | undefined
  readonly unknown: Handler
  readonly text: Handler
  readonly math: Handler
  readonly assign: Handler
}

type Setting =
  'keepBraces' | 'substituteMacros' | 'characters' | 'fonts' | 'math' | 'unknownCommand'

/** All that an engine knows of the program that runs it. */
export interface Host {
  readonly vocabulary: Vocabulary
  /** Meanings that win over every definition. */
  readonly overrides: ReadonlyMap<string, Meaning> | undefined
  readonly limits: Limits
  readonly options: Pick<TexOptions, Setting>
  /** `near` is the text to point at; without it the message points at the entry. */
  warn(ruleId: string, reason: string, near?: string): void
}

const noExpand = '\\noexpand'
const closingBrace = commandToken('\\}')

/** Expands tokens and carries out what is left. Commands are handed it as their state. */
export class Engine {
  readonly host: Host
  readonly budget: Budget
  readonly scope: Scope
  readonly input: Input
  output: Output
  /** For each open conditional, whether its test is still being read. */
  readonly conditionals: boolean[] = []
  /** Set by `\global` and `\protected`, for the next assignment. */
  readonly prefixes = {global: false, robust: false}
  afterAssignment: Token | undefined = undefined
  /** Whose definitions are being read. */
  origin: Macro['origin'] = 'input'
  /** Braces that were opened before the first entry, whose closing is no mistake. */
  inheritedBraces = 0
  /** Where commands keep what is not TeX's own. The engine never looks at it. */
  document: unknown = undefined
  /** Groups below this one belong to an outer `typeset`. */
  private floor = 0
  private depth = 0

  constructor(lexer: Lexer, host: Host) {
    this.host = host
    this.budget = new Budget(host.limits)
    this.scope = new Scope(host.vocabulary.builtIn)
    this.input = new Input(lexer, this.scope, this.budget)
    this.output = this.createOutput()
  }

  /** What using the command `name` does. Tests such as `\ifx` ask the scope, which has no packs. */
  resolve(name: string): Meaning | undefined {
    const meaning = this.host.overrides?.get(name) ?? this.scope.getOwn(name)
    if (meaning === null) return undefined
    if (meaning !== undefined && meaning !== unset) return meaning
    return this.host.vocabulary.resolve(name) ?? meaning
  }

  /** Expands `token` once, if it can be. */
  expand(token: Token, meaning: Meaning | undefined): boolean {
    if (meaning?.type === 'macro') this.call(token, meaning)
    else if (meaning?.type === 'expandable') {
      this.budget.spend(1)
      this.budget.checkDepth(++this.depth)
      meaning.run(this, token)
      this.depth--
    } else return false
    return true
  }

  private call(token: Token, macro: Macro): void {
    this.budget.spend(1)
    const args = readArguments(this.input, macro)
    if (!args) {
      const reason = `What follows ${quote(token.text)} does not match its definition`
      this.host.warn('bad-arguments', `${reason}; check its arguments`, token.text)
      return
    }
    macro.observe?.(this, args)
    insertBody(this.input, macro, args)
  }

  /** The next token that cannot be expanded; one character, if it is text. */
  nextExpanded(): Token | undefined {
    for (;;) {
      const token = this.input.nextSingle()
      if (token?.kind !== 'command') return token
      if (token.text === noExpand) return this.input.nextSingle()
      if (!this.expand(token, this.resolve(token.text))) return token
    }
  }

  /** `tokens`, expanded as in `\edef`. Macros that `keep` picks stay as they are. */
  expandAll(tokens: readonly Token[], keep = (macro: Macro): boolean => macro.robust): Token[] {
    return this.nested(tokens, () => {
      const result: Token[] = []
      for (let token = this.input.next(); token; token = this.input.next()) {
        const meaning = token.kind === 'command' ? this.resolve(token.text) : undefined
        const shielded = meaning?.type === 'macro' ? undefined : this.readShielded(token)
        if (shielded) for (const kept of shielded) result.push(kept)
        else if (meaning?.type === 'macro' && keep(meaning)) result.push(token)
        else if (!this.expand(token, meaning)) result.push(token)
      }
      return result
    })
  }

  /** The tokens that `token` keeps from being expanded, if it is such a command. */
  private readShielded(token: Token): Token[] | undefined {
    if (token.kind !== 'command') return undefined
    if (token.text === '\\unexpanded') return this.input.argument()
    if (token.text !== noExpand && token.text !== '\\protect') return undefined
    const next = this.input.nextSingle()
    return [...(token.text === noExpand ? [] : [token]), ...(next ? [next] : [])]
  }

  /** Counts a recursive call against the limit on nesting. */
  deeper<Result>(read: () => Result): Result {
    this.budget.checkDepth(++this.depth)
    const result = read()
    this.depth--
    return result
  }

  private nested<Result>(tokens: readonly Token[], read: () => Result): Result {
    return this.deeper(() => this.input.isolate(tokens, read))
  }

  /** Carries out the input, to its end. */
  run(): void {
    const {input} = this
    for (let token = input.next(); token; token = input.next()) {
      if (token.kind === 'command') this.execute(token)
      else if (token.kind === 'space') this.space()
      else if (token.kind === 'begin') this.openBrace(token)
      else if (token.kind === 'end') this.closeGroup('brace')
      else if (token.kind === 'math') this.host.vocabulary.math(this, token)
      else this.host.vocabulary.text(this, token)
    }
  }

  private execute(token: Token): void {
    const meaning = this.resolve(token.text)
    if (this.expand(token, meaning)) return
    this.output.flush()
    this.budget.spend(1)
    if (meaning === undefined) this.host.vocabulary.unknown(this, token)
    else if (meaning.type === 'command') meaning.run(this, token)
    else if (meaning.type === 'symbol') this.write(meaning.text, {source: token.text})
    else if (meaning.type === 'token') this.input.back(meaning.token)
    else if (meaning.type === 'register') this.host.vocabulary.assign(this, token)
    else if (meaning.type === 'number') this.writeCode(meaning.value)
  }

  space(): void {
    this.output.space(this.scope.style)
  }

  write(characters: string, spelling?: Spelling): void {
    this.output.write(characters, this.scope.style, spelling)
  }

  /** Prints the character that `\char` names, unless it is a control character or none at all. */
  writeCode(code: number): void {
    if (code < 32 || code > 0x10ffff) return
    const character = String.fromCodePoint(code)
    if (!/[\p{Cc}\p{Cs}]/u.test(character)) this.write(character)
  }

  /** Sets `tokens` apart from the text at hand, in a group of their own. */
  typeset(tokens: readonly Token[]): ElementContent[] {
    const {output, scope} = this
    const floor = this.floor
    this.openGroup('other')
    this.floor = scope.groups.length
    scope.style = {...plainStyle, language: scope.style.language}
    this.output = this.createOutput()
    try {
      this.nested(tokens, () => this.run())
      return this.output.finish()
    } finally {
      while (scope.groups.length >= this.floor) scope.close()
      this.floor = floor
      this.output = output
    }
  }

  /** Whether the text at hand stands by itself, as a label does, and not in an entry. */
  get isNested(): boolean {
    return this.floor > 0
  }

  private createOutput(): Output {
    return new Output(this.budget, typeof this.host.options.characters === 'function')
  }

  /** What has been printed since the last call. */
  takeOutput(): ElementContent[] {
    const content = this.output.finish()
    this.output = this.createOutput()
    return content
  }

  toText(tokens: readonly Token[]): string {
    return textOf(this.typeset(tokens))
  }

  private openBrace(token: Token): void {
    const group = this.openGroup('brace')
    if (token === typedBegin && this.host.options.keepBraces) {
      this.write('{')
      group.after = [closingBrace]
    }
  }

  openGroup(kind: Group['kind']): Group {
    this.output.flush()
    this.budget.checkDepth(this.scope.groups.length + 1)
    return this.scope.open(kind)
  }

  /** Opens a group that ends with the next argument, which is then read as any other text. */
  enterArgument(): Group {
    const token = this.input.nextNonSpace()
    if (token?.kind === 'end') this.input.insert([end, token])
    else if (token?.kind !== 'begin') this.input.insert(token ? [token, end] : [end])
    return this.openGroup('brace')
  }

  /** Closes the innermost group of `kind`, and any that were left open inside it. */
  closeGroup(kind: Group['kind']): void {
    this.output.flush()
    const {groups} = this.scope
    let index = groups.length - 1
    while (index >= this.floor && groups[index]?.kind !== kind) index--
    if (index < this.floor) {
      if (kind === 'brace' && this.floor === 0 && this.inheritedBraces-- <= 0) {
        this.host.warn('unbalanced-brace', 'A `}` closes nothing; remove it, or write `\\}`', '}')
      }
      return
    }
    while (groups.length > index) {
      const after = this.scope.close()?.after
      if (after) this.input.insert(after)
    }
  }

  /** Binds a name, for the group or, after `\global`, for good. */
  assign(name: string, meaning: Meaning | undefined): void {
    this.scope.set(name, meaning, this.prefixes.global)
    this.finishAssignment()
  }

  finishAssignment(): void {
    this.prefixes.global = false
    this.prefixes.robust = false
    this.input.back(this.afterAssignment)
    this.afterAssignment = undefined
  }

  /** Forgets what was under way when a limit was reached. */
  abandon(): void {
    this.afterAssignment = undefined
    this.finishAssignment()
    this.input.discard()
    this.output.abandon()
    this.depth = 0
  }
}
