import {didYouMean, quote, WordIndex} from 'bib-util'
import type {Position} from 'unist'
import type {Project} from '../project.js'
import {defineRule} from '../rule.js'

export const unknownKey = defineRule<{citations: {key: string; position?: Position}[]}>({
  id: 'unknown-key',
  description:
    'A citation of a key that no entry has. It says nothing until it is told what a page cites, which `bib lint --pages` does; the message is then at its place in the page. A bare `@name` is no fault, since it may be a person’s handle.',
  options: {citations: {default: [], description: 'What a page cites, as `{key, position}`.'}},
  check({tree, project, report}, {citations}) {
    for (const {key, position} of citations) {
      if (project.find(key)) continue
      const guess = project.index(indexKeys).nearest(key)
      const advice = didYouMean(guess) || '; add that entry, or mend the key'
      report({reason: `No entry has the key ${quote(key)}${advice}`, place: position ?? tree})
    }
  }
})

function indexKeys(project: Project): WordIndex {
  return new WordIndex(Array.from(project.entries(), ({key}) => key))
}
