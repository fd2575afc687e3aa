import {fromBib, type Root, type Source} from 'bib-parse'
import {nearestWord} from 'bib-util'
import type {Plugin, Processor} from 'unified'
import {fixTree} from './fix.js'
import {builtInRules, recommendedRules} from './presets.js'
import type {AnyRule, Setting} from './rule.js'
import {sessionOf} from './session.js'

export interface Options {
  /** The rules to start from. Default: `recommended`. */
  preset?: 'recommended' | 'all' | 'none' | undefined
  /** Settings by rule id, on top of the preset. */
  rules?: Readonly<Record<string, Setting>> | undefined
  /** Rules of your own, made with `defineRule`. They are on unless `rules` says otherwise. */
  plugins?: readonly AnyRule[] | undefined
  /** Mends what can be mended first, so that the messages are about what is left. `only` gives no messages. */
  fix?: boolean | 'only' | undefined
  /**
   * All the files that are used together, in order, for keys, macros and crossrefs across files. The
   * file being linted is recognised among them by its path.
   */
  files?: readonly (Source | Root)[] | undefined
  /** Called after each rule. */
  onProgress?: ((done: number, total: number) => void) | undefined
}

const PRESETS = new Map<string, readonly AnyRule[]>([
  ['recommended', recommendedRules],
  ['all', builtInRules],
  ['none', []]
])

/**
 * A unified plugin that lints bib-parse's tree.
 *
 * @throws {TypeError} When the options name a preset, a rule or a setting that does not exist.
 */
export const bibLint: Plugin<[(Options | null | undefined)?], Root> = function (
  this: Processor,
  options
) {
  const {preset = 'recommended', rules = {}, plugins = [], fix, files, onProgress} = options ?? {}
  const base = PRESETS.get(preset)
  if (!base)
    throw new TypeError(`Unknown preset \`${preset}\`; use \`recommended\`, \`all\` or \`none\``)
  const known = new Map([...builtInRules, ...plugins].map((rule) => [idOf(rule), rule]))
  // With no setting, `use` keeps any that the rule has been given by itself.
  for (const rule of [...base, ...plugins]) this.use(known.get(idOf(rule)) as unknown as Plugin)
  for (const [id, setting] of Object.entries(rules)) {
    this.use(findRule(known, id) as unknown as Plugin<[Setting]>, setting)
  }
  const session = sessionOf(this)
  session.files = files && (() => parseFiles(files))
  session.isSilent = fix === 'only'
  session.onProgress = onProgress
  return fix ? (tree: Root) => fixTree(tree, session) : undefined
}

function idOf(rule: AnyRule): string {
  if (typeof rule !== 'function' || !('definition' in rule)) {
    throw new TypeError('Expected each of `plugins` to be a rule made with `defineRule`')
  }
  return (rule as AnyRule).definition.id
}

function findRule(known: Map<string, AnyRule>, id: string): AnyRule {
  const rule = known.get(id)
  if (rule) return rule
  const guess = nearestWord(id, known.keys(), 3)
  throw new TypeError(`Unknown rule \`${id}\`${guess ? `; did you mean \`${guess}\`?` : ''}`)
}

const parsed = new WeakMap<object, Root[]>()

function parseFiles(files: readonly (Source | Root)[]): Root[] {
  const trees =
    parsed.get(files) ??
    files.map((file) => ('children' in file ? file : fromBib(file.value, {path: file.path})))
  parsed.set(files, trees)
  return trees
}
