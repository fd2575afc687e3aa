import {plainText} from 'bbl-to-hast'
import type {Root, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import {heading, List} from './list/list.js'
import type {Options} from './options.js'
import {Page} from './page/page.js'
import {scan} from './page/scan.js'
import type {Scope} from './page/scopes.js'
import {wordUse} from './page/word.js'
import {renderPublications} from './publications/render.js'

/**
 * Words the citations of a tree and puts in its lists: the plugin's transform, for hosts that have
 * no unified processor. The tree must have been parsed with the citation syntax.
 *
 * @throws {VFileMessage} When a database or style is missing or cannot be run, or under `strict`.
 */
export function applyCitations(tree: Root, file: VFile, options: Options = {}): undefined {
  const page = new Page(tree, file, options)
  const {scopes, publications, images} = scan(tree, page)
  for (const scope of scopes) renderScope(page, scope)
  for (const block of publications) renderPublications(page, block)
  for (const image of images) image.alt = toText(image.data?.citationCaption ?? [])

  page.report.finish()
}

function renderScope(page: Page, {uses, keys, slot}: Scope): void {
  if (uses.length + keys.size === 0 || !page.database) return
  const {settings} = page
  const list = new List(page, settings, page.database, keys)
  for (const use of uses) wordUse(page, list, use)
  const {bibliographyHeading, bibliographyHeadingDepth, sectionBibliographies} = settings
  const depth = bibliographyHeadingDepth ?? (sectionBibliographies || 1) + 1
  const listHeading = bibliographyHeading
    ? heading(depth, 'bib-heading', bibliographyHeading)
    : undefined
  list.render(settings.suppressBibliography ? undefined : slot, {listHeading})
}

function toText(nodes: readonly RootContent[]): string {
  const parts = nodes.map((node) => {
    if (node.data?.hChildren) return plainText(node.data.hChildren)
    if ('children' in node) return toText(node.children)
    return 'value' in node ? node.value : 'alt' in node ? node.alt : ''
  })
  return parts.join('')
}
