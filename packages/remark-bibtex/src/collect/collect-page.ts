// Collects a page together with the partials that it imports.
import {quote} from 'bib-util'
import type {Root, RootContent} from 'mdast'
import {VFileMessage} from 'vfile-message'
import {platform} from '#bibtex-platform'
import {addPaths} from '../inputs/context.js'
import type {Page} from '../page/page.js'
import {readPage} from '../page/read-page.js'
import {readText} from '../page/source.js'
import {findImports, isPartial} from '../partials/imports.js'
import {nameCitations} from '../partials/names.js'
import {collect} from './collect.js'
import type {Collection, PartialCitations} from './collection.js'

/** Partials that import partials could otherwise make a page read files without end. */
const MAX_PARTIALS = 500

export function collectPage(tree: Root, page: Page, budget = {partials: MAX_PARTIALS}): Collection {
  const imports = findImports(tree, page)
  const partialOf = (element: RootContent): PartialCitations | undefined => {
    const path = 'name' in element ? imports.get(String(element.name)) : undefined
    if (path === undefined || --budget.partials < 0) return undefined
    addPaths(page.dependencies.files, [path])
    return collectPartial(page, element, path, budget)
  }
  return collect(tree, {
    get database() {
      return page.database
    },
    settings: page.settings,
    partialOf: imports.size > 0 ? partialOf : undefined
  })
}

function collectPartial(
  host: Page,
  {position}: RootContent,
  path: string,
  budget: {partials: number}
): PartialCitations | undefined {
  const {cwd} = host.file
  const alone = {scopes: [], names: new Map(), paths: [path]}
  try {
    // The option `nocite` is the importing page's already.
    const {tree, page} = readPage({cwd, path, value: readText(path)}, {...host.options, nocite: []})
    const {scopes, partials} = collectPage(tree, page, budget)
    const paths = [path, ...partials.flatMap((inner) => inner.paths)]
    addPaths(host.dependencies.files, paths)
    if (scopes.every(({keys}) => keys.size === 0)) return {...alone, paths}
    const obstacle = obstacleTo(host, page)
    if (obstacle) {
      const reason = `${quote(platform.shortPath(path, cwd))} numbers its citations apart from this page, so numbers and ids may repeat; ${obstacle}`
      host.report.warn('partial-apart', reason, position)
      return {...alone, paths}
    }
    const inner = partials.flatMap(({names}) => [...names])
    return {scopes, names: new Map([...nameCitations(page, scopes), ...inner]), paths}
  } catch (error) {
    // The partial's own build says what is wrong with it.
    if (error instanceof VFileMessage || 'syscall' in Object(error)) return alone
    throw error
  }
}

/** What to do about a partial that cannot take the page's numbers. */
function obstacleTo(host: Page, partial: Page): string | undefined {
  if (!isPartial(partial.file)) return 'start its name with `_`'
  if (partial.database !== host.database) return 'give both the same `bibliography`'
  // Astro hands no props to Markdown.
  const takesProps = partial.file.path.endsWith('.mdx') || !('astro' in host.file.data)
  return takesProps ? undefined : 'make it an `.mdx` file'
}
