import bibLint, {bibFormat} from 'bib-lint'
import bibParse, {bibStringify} from 'bib-parse'
import {unified} from 'unified'

export function process(file, plugin, options) {
  return unified().use(bibParse).use(plugin, options).use(bibStringify).processSync(file)
}

export const lint = (file, options) => process(file, bibLint, options).messages
export const fix = (text, options) => process(text, bibLint, {...options, fix: true}).value
export const format = (text, options) => process(text, bibFormat, options).value

/** Each message as `ruleId line`. */
export const brief = (messages) => messages.map(({ruleId, line}) => `${ruleId} ${line}`)
