import bibLint, {type Options} from 'bib-lint'
import type {Root} from 'bib-parse'
import {unified} from 'unified'
import type {Page} from '../pages/read-pages.js'
import {withRule} from './options.js'

const ID = 'unknown-key'

/** Runs the rule `unknown-key`, as `options` set it, and leaves its messages on the pages. */
export function reportUnknownKeys(
  pages: readonly Page[],
  trees: readonly Root[],
  options: Options = {}
): void {
  // An empty file stands for each page, so that all share one index of the keys.
  const standIn: Root = {type: 'root', children: []}
  const alone: Options = {
    preset: 'none',
    files: [...trees, standIn],
    rules: {[ID]: options.rules?.[ID] ?? true}
  }
  for (const {file, unknown} of pages) {
    if (unknown.length === 0) continue
    unified()
      .use(bibLint, withRule(alone, ID, {citations: unknown}))
      .runSync(standIn, file)
  }
}
