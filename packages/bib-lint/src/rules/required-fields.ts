import {quote} from 'bib-util'
import {ancestorsOf, parentKeys} from '../inheritance.js'
import {CLASSIC_ONLY, REQUIRED_FIELDS} from '../knowledge/entry-types.js'
import type {LintEntry} from '../project.js'
import {defineRule} from '../rule.js'
import {list} from '../wording.js'

export const requiredFields = defineRule<{types: Record<string, string[]>}>({
  id: 'required-fields',
  description:
    'An entry that lacks a field which its type needs, or leaves it empty. Fields lent by `crossref` and `xdata` count, and so do BibLaTeX’s names, such as `date` for `year`.',
  options: {
    types: {
      default: {},
      description:
        'The fields that a type needs, in place of the usual ones, as in `{"article": ["author", "title", "doi/url"]}`.'
    }
  },
  example: {
    bad: '@article{a, author = {Ada Quill}, title = {Margins}}',
    good: '@article{a, author = {Ada Quill}, title = {Margins}, journal = {Page}, year = 2001}'
  },
  check({entries, document, project, report}, {types}) {
    const usual = new Map([...REQUIRED_FIELDS].map(([type, names]) => [type, names.split(' ')]))
    const chosen = new Map(
      Object.entries(types).map(([type, names]) => [type.toLowerCase(), [names].flat()])
    )
    for (const entry of entries) {
      if (document.damagedKeys.has(entry.key)) continue
      const needs = chosen.get(entry.type) ?? usual.get(entry.type) ?? []
      let missing = needs.filter((need) => !has(entry, need))
      // With a parent that is not there, nothing is known of what it would lend.
      if (missing.length === 0 || parentKeys(entry).some((key) => !project.find(key))) continue
      const family = [entry, ...ancestorsOf(entry, project)]
      const isLenient = !chosen.has(entry.type) && family.some((member) => member.field('date'))
      missing = missing.filter(
        (need) => !isLent(family, need) && !(isLenient && CLASSIC_ONLY.has(need))
      )
      if (missing.length === 0) continue
      report({
        reason: `This ${quote(`@${entry.type}`)} has no ${list(missing.map(describe), 'or')}; add ${missing.length > 1 ? 'them' : 'it'}, or use another type`,
        place: entry.node,
        entry: entry.key
      })
    }
  }
})

function has(entry: LintEntry, need: string): boolean {
  if (need.includes('/')) return need.split('/').some((name) => has(entry, name))
  const field = entry.field(need.toLowerCase())
  const parts = field?.kind === 'joined' ? field.children : [field]
  return parts.some((part) => part !== undefined && /\S/.test(part.value))
}

/** In BibLaTeX a parent's `title` is its children's `booktitle`. */
function isLent([, ...ancestors]: LintEntry[], need: string): boolean {
  const lent = need.includes('booktitle') ? `${need}/title` : need
  return ancestors.some((ancestor) => has(ancestor, lent))
}

function describe(need: string): string {
  const [name = '', ...others] = need.split('/').map(quote)
  return others.length > 0 ? `${name} (or ${others.join(', ')})` : name
}
