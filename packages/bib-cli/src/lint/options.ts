// From flags and config files to the options of bib-lint.
import bibLint, {type Options, type Setting} from 'bib-lint'
import {unified} from 'unified'
import {blame, type Config} from '../bib-files/config.js'

/** @throws {UsageError} When a preset, a rule or a setting does not exist. */
export function toOptions(
  {path, settings}: Config,
  flags: {preset?: string; rule?: string[]}
): Options {
  const preset = (flags.preset ?? settings.preset) as Options['preset']
  let options: Options = {preset, rules: settings.rules, plugins: settings.plugins}
  for (const flag of flags.rule ?? []) {
    const [id = '', level = true] = flag.split('=', 2)
    options = withRule(options, id, {}, level)
  }
  blame(path, () => unified().use(bibLint, options).freeze())
  return options
}

/** The options with one rule given more options of its own, or another level. */
export function withRule(options: Options, id: string, more: object, level?: unknown): Options {
  const setting = options.rules?.[id]
  const isOptions = typeof setting === 'object' && !Array.isArray(setting)
  const [earlier = true, given] = isOptions ? [true, setting] : [setting].flat()
  const changed = [level ?? earlier, {...(given as object), ...more}] as Setting
  return {...options, rules: {...options.rules, [id]: changed}}
}
