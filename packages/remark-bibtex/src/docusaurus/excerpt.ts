// The blog's index compiles each post a second time, and only the bundler is told which time it is.
// So the loader leaves a link definition in the source, which renders as nothing, for the plugin.
import type {Root} from 'mdast'
import {splitFrontMatter} from '../settings/front-matter.js'

const MARK = 'bibtex-excerpt'

/** A post with no truncation marker is asked for in this way too, and is shown whole. */
export function isExcerptRequest(resourceQuery = ''): boolean {
  return Boolean(new URLSearchParams(resourceQuery).get('truncated'))
}

export function markExcerpt(source: string): string {
  const start = splitFrontMatter(source).yaml?.position?.end.offset ?? 0
  return `${source.slice(0, start)}\n[${MARK}]: #\n\n${source.slice(start)}`
}

export function isMarkedExcerpt({children}: Root): boolean {
  return children.some((node) => node.type === 'definition' && node.identifier === MARK)
}
