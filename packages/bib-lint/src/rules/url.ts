import {quote} from 'bib-util'
import {defineRule} from '../rule.js'
import {checkValues} from '../value-rule.js'

const SCHEME = /^[a-z][a-z\d+-]*:/i

export const url = defineRule({
  id: 'url',
  description:
    'A `url` that makes no working link: one with no scheme, with a space or a line break in it, or wrapped in `\\url`, which the style adds itself. Several addresses may be listed, with a semicolon and a space between them.',
  example: {
    bad: '@misc{a, url = {www.example.org}}',
    good: '@misc{a, url = {https://www.example.org}}'
  },
  check(context) {
    checkValues(context, ['url'], (text) => {
      for (const address of text
        .replace(/\s+/g, ' ')
        .replace(/^\{([^{}]*)\}$/, '$1')
        .split(/[;,]? (?=[a-z]+:\/\/)|; /)) {
        const advice = findAdvice(address)
        if (advice) return {reason: `${quote(address)} makes no working link; ${advice}`}
      }
      return undefined
    })
  }
})

function findAdvice(address: string): string | undefined {
  if (address.startsWith('\\url')) return 'remove `\\url`, which the style adds'
  if (!SCHEME.test(address)) return 'start it with `https://`'
  if (/\s/.test(address)) return 'remove the white space, or write it as `%20`'
  if (/^(?:javascript|data|vbscript):/i.test(address)) return 'give a web address'
  const needsHost = /^(?:https?|ftp):/i.test(address)
  return needsHost && !/^\w+:\/\/[\p{L}\d[][^/]*(?<!:)(?:\/|$)/u.test(address)
    ? 'check the part before its path'
    : undefined
}
