import type {BibMessage, Edit, Nodes, Root} from 'bib-parse'
import type {Plugin, Processor} from 'unified'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Document, LintEntry, Project} from './project.js'
import {sessionOf} from './session.js'

export type Severity = 'off' | 'warn' | 'error'
type Level = Severity | boolean | 0 | 1 | 2

/** How a rule is set: a severity, its options, or both. `true` is its own severity. */
export type Setting<Options = Record<string, unknown>> =
  Level | Partial<Options> | readonly [Level, Partial<Options>?]

export interface Problem {
  /** What was found, and what to do about it. */
  reason: string
  /** What is at fault. */
  place: Nodes | Position
  /** The key of the entry that it is in. */
  entry?: string | undefined
  /** Edits to the file's text that mend it. Give them only when one thing can have been meant. */
  fix?: Edit[] | undefined
}

export interface Context {
  /** The file being linted. */
  document: Document
  tree: Root
  entries: readonly LintEntry[]
  /** That file and those that it is used with. */
  project: Project
  report(problem: Problem): void
}

export interface Example<Options> {
  /** A file that breaks the rule. */
  bad: string
  /** One that does not. When the rule is `fixable`, it is what fixing `bad` gives. */
  good: string
  options?: Partial<Options>
}

export interface RuleDefinition<Options extends object> {
  /** The `ruleId` of its messages, in kebab case. */
  id: string
  /** What it looks for and why, in Markdown. */
  description: string
  /** Default: `warn`. */
  severity?: 'warn' | 'error'
  /** Whether it gives fixes. */
  fixable?: boolean
  /** Each option's default, and what it means. */
  options?: {[Name in keyof Options]: {default: Options[Name]; description: string}}
  example?: Example<Options>
  check(context: Context, options: Options): void
}

/** A rule is a unified plugin that also carries its definition. */
export type Rule<Options extends object = Record<string, unknown>> = Plugin<
  [(Setting<Options> | undefined)?],
  Root
> & {readonly definition: RuleDefinition<Options>}

/** A rule, whatever its options. */
export interface AnyRule {
  readonly definition: RuleDefinition<object>
}

/** A rule as it was set. */
export interface ActiveRule {
  definition: RuleDefinition<object>
  severity: 'warn' | 'error'
  options: object
}

/** Makes a rule. Its messages honour disable comments, and `fix` applies its fixes. */
export function defineRule<Options extends object = Record<never, never>>(
  definition: RuleDefinition<Options>
): Rule<Options> {
  function plugin(this: Processor, setting?: Setting<Options>) {
    const rule = activate(definition as RuleDefinition<object>, setting)
    if (!rule) return undefined
    const session = sessionOf(this)
    session.rules.push(rule)
    return (tree: Root, file: VFile) => {
      session.run(rule, tree, (problem, place) => addMessage(file, rule, problem, place))
    }
  }
  return Object.assign(plugin, {definition})
}

function addMessage(file: VFile, rule: ActiveRule, problem: Problem, place: Position | undefined) {
  const ruleId = rule.definition.id
  const message: BibMessage = file.message(problem.reason, {place, ruleId, source: 'bib-lint'})
  message.fatal = rule.severity === 'error'
  if (problem.entry) message.entry = problem.entry
  if (problem.fix) message.fix = problem.fix
}

const LEVELS = new Map<unknown, Severity>([
  ['off', 'off'],
  [false, 'off'],
  [0, 'off'],
  ['warn', 'warn'],
  [1, 'warn'],
  ['error', 'error'],
  [2, 'error']
])

/** @throws {TypeError} When the setting is not one that the rule can take. */
function activate(definition: RuleDefinition<object>, setting: unknown): ActiveRule | undefined {
  const isOptions = typeof setting === 'object' && setting !== null && !Array.isArray(setting)
  const [level = true, given = {}] = isOptions ? [true, setting] : [setting ?? true].flat()
  const severity =
    level === true || level === 'on' ? (definition.severity ?? 'warn') : LEVELS.get(level)
  if (!severity) {
    throw new TypeError(
      `Unknown severity ${JSON.stringify(level)} for the rule \`${definition.id}\`; use "off", "warn" or "error"`
    )
  }
  return severity === 'off'
    ? undefined
    : {definition, severity, options: readOptions(definition, given)}
}

function readOptions({id, options = {}}: RuleDefinition<object>, given: unknown): object {
  const declared = Object.entries(options as Record<string, {default: unknown}>)
  const values = new Map(declared.map(([name, option]) => [name, option.default]))
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!values.has(name)) {
      const known = [...values.keys()].map((each) => `\`${each}\``).join(', ') || 'none'
      throw new TypeError(`Unknown option \`${name}\` for the rule \`${id}\`; it has ${known}`)
    }
    if (value === undefined) continue
    const wanted = kindOf(values.get(name))
    if (wanted !== 'undefined' && wanted !== kindOf(value)) {
      throw new TypeError(`The option \`${name}\` of the rule \`${id}\` must be of type ${wanted}`)
    }
    values.set(name, value)
  }
  return Object.fromEntries(values)
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value
}
