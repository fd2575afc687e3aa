import {quote} from 'bib-util'
import {defineRule} from '../rule.js'

export const crossrefOrder = defineRule({
  id: 'crossref-order',
  description:
    'A `crossref` that the `bibtex` program cannot follow: its entry stands earlier in the file, so that BibTeX has skipped it unless it is cited, or has a `crossref` of its own. Entries with a `date`, which are written for BibLaTeX, are left alone.',
  example: {
    bad: '@proceedings{wds20,}\n@inproceedings{a, crossref = {wds20}}',
    good: '@inproceedings{a, crossref = {wds20}}\n@proceedings{wds20,}'
  },
  check({entries, project, report}) {
    const seen = new Set<unknown>()
    for (const entry of entries) {
      const place = entry.field('crossref')
      const parent = place && project.find(entry.text('crossref'))
      seen.add(entry)
      if (!place || !parent || parent === entry || parent.field('date') || entry.field('date'))
        continue
      if (seen.has(parent)) {
        const reason = `The entry ${quote(parent.key)} stands before this \`crossref\` to it, where BibTeX will not find it; move it down, or run \`bib format --sort\``
        report({reason, place, entry: entry.key})
      } else if (parent.text('crossref') !== '') {
        const reason = `The entry ${quote(parent.key)} has a \`crossref\` of its own, which BibTeX will not follow from here; copy the fields that are needed into it`
        report({reason, place, entry: entry.key})
      }
    }
  }
})
