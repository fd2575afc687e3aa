// hostile.mjs NAME: works through one of lib/hostile.mjs, and reports the messages' rules.
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {hostileOptions} from '../lib/hostile.mjs'
import {report, time} from '../lib/measure.mjs'

const processor = unified().use(remarkParse).use(remarkBibtex, hostileOptions(process.argv[2]))
const file = new VFile('[@a]')
const milliseconds = time(() => {
  try {
    processor.runSync(processor.parse(file), file)
  } catch (error) {
    if (!file.messages.includes(error)) throw error
  }
})
report({milliseconds, rules: [...new Set(file.messages.map(({ruleId}) => ruleId))]})
