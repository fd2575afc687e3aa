import {monthMacros, monthNames, type Part, parseMonth, partsOf} from 'bib-parse'
import {quote} from 'bib-util'
import {literalOf, replaceNode} from '../fields.js'
import {indexDefiners} from '../macros.js'
import {defineRule} from '../rule.js'
import type {Fault} from '../value-rule.js'

export const month = defineRule({
  id: 'month',
  description:
    'A month given as a number, as English text or as a macro that BibTeX lacks, such as `sept`. Only the macros `jan` to `dec` let a style abbreviate or translate it. Seasons and other languages are left alone, and so are numbers in an entry written for BibLaTeX.',
  fixable: true,
  example: {
    bad: '@misc{a, month = {September}}\n@misc{b, month = sept}',
    good: '@misc{a, month = sep}\n@misc{b, month = sep}'
  },
  check({entries, project, report}) {
    const definers = project.index(indexDefiners)
    for (const entry of entries) {
      const field = entry.field('month')
      if (!field || (field.kind === 'macro' && monthMacros.includes(field.value))) continue
      const literal = literalOf(field)
      const parts = literal ? [literal] : partsOf(field).filter(({type}) => type === 'macro')
      for (const part of parts) {
        const text = part.value.trim()
        const isFine =
          part.type === 'macro'
            ? monthMacros.includes(text.toLowerCase()) || definers.has(text.toLowerCase())
            : parseMonth(text) !== undefined && /^\d+$/.test(text) && entry.field('journaltitle')
        const fault = isFine ? undefined : findFault(part, text, definers)
        if (fault) report({...fault, place: part, entry: entry.key})
      }
    }
  }
})

function findFault(
  part: Part,
  text: string,
  definers: ReadonlyMap<string, unknown>
): Fault | undefined {
  const index = (parseMonth(text) ?? 0) - 1
  const macro = monthMacros[index]
  const isNumber = /^\d+$/.test(text)
  if (!macro) {
    return isNumber
      ? {reason: `There is no month ${quote(text)}; write one of \`jan\` to \`dec\``}
      : undefined
  }
  const word = text.toLowerCase().replace(/[{}.]/g, '')
  const isEnglish = [macro, 'sept', monthNames[index]?.toLowerCase()].includes(word)
  if (part.type !== 'macro' && !isNumber && !isEnglish) return undefined
  return {
    reason: `${part.type === 'macro' ? 'BibTeX has no macro' : 'A style cannot word the month'} ${quote(text)}; write \`${macro}\`, with no braces or quotes`,
    // A file may give the macro a text of its own.
    fix: definers.has(macro) ? undefined : [replaceNode(part, macro)]
  }
}
