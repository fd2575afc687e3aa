export {bibFormat} from './format/format.js'
export type {FormatOptions} from './format/options.js'
export {bibLint as default, type Options} from './plugin.js'
export {recommended, rules} from './presets.js'
export type {Document, LintEntry, Project} from './project.js'
export {
  type AnyRule,
  type Context,
  defineRule,
  type Example,
  type Problem,
  type Rule,
  type RuleDefinition,
  type Setting,
  type Severity
} from './rule.js'
