import {quote} from 'bib-util'
import {defineRule} from '../rule.js'
import {checkValues} from '../value-rule.js'

const RESOLVER =
  /^(?:https?:\/\/)?(?:dx\.|www\.)?doi\.(?:acm\.|ieeecomputersociety\.)?org\/|^doi: ?/i
const DOI = /^10\.\d{4,9}(?:\.\d+)*\/\S+$|^10\/[a-z\d]+$/

export const doi = defineRule<{allowUrl: boolean}>({
  id: 'doi',
  description:
    'A `doi` that is not a DOI, which is `10.`, a number, a slash and a suffix with no spaces.',
  options: {
    allowUrl: {
      default: true,
      description: 'Accepts `https://doi.org/` before it, which some styles print twice.'
    }
  },
  example: {bad: '@misc{a, doi = {5555/jfq.12}}', good: '@misc{a, doi = {10.5555/jfq.12}}'},
  check(context, {allowUrl}) {
    checkValues(context, ['doi'], (text) => {
      const prefix = RESOLVER.exec(text)?.[0] ?? ''
      const dois = text
        .split(/;\s+/)
        .map((each) => each.replace(RESOLVER, '').replace(/^\{(.*)\}$/, '$1'))
      if (!dois.every((each) => DOI.test(each))) {
        return {
          reason: `${quote(text)} is not a DOI; write one such as \`10.5555/abc\`, or move it to \`url\``
        }
      }
      if (prefix === '' || (allowUrl && prefix.startsWith('http'))) return undefined
      return {reason: `A style puts its own prefix before a DOI; remove ${quote(prefix.trim())}`}
    })
  }
})
