// Reads a page other than the one that the host handed over: for a site's index, a partial, or the
// rest of an excerpt.
import type {Root} from 'mdast'
import {parsePage} from '../hosts/parse-page.js'
import type {Options} from '../options.js'
import {readYaml, splitFrontMatter} from '../settings/front-matter.js'
import {createFile} from './file.js'
import {Page} from './page.js'

/** Its messages are left to its own turn. `parsed` is front matter that the host has read. */
export function readPage(
  {cwd, path, value}: {cwd: string; path: string | undefined; value: string},
  options: Options,
  parsed?: Record<string, unknown>
): {page: Page; tree: Root} {
  const {yaml, body} = splitFrontMatter(value)
  const tree = parsePage(body, {mdx: /\.mdx$/i.test(path ?? '') || undefined})
  const matter = {...(yaml && readYaml(yaml, 'invalid-front-matter')?.values), ...parsed}
  const data = {matter, bibtexPiece: {compiled: true}}
  const quiet = {...options, strict: false, printMessages: false, onProgress: undefined}
  return {page: new Page(tree, createFile({cwd, ...(path && {path}), value, data}), quiet), tree}
}
