// For hosts that show no vfile messages.

import {BoundedCache} from 'bib-util'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {platform} from '#bibtex-platform'

/** Hosts run the plugin again on a page, and a fault in a `.bib` shows on many pages. */
const printed = new BoundedCache<true>({entries: 10_000, size: 2 ** 22})

/** Astro and Docusaurus leave their marks on the file; Next.js only in the environment. */
export function swallowsMessages({data}: VFile): boolean {
  return 'astro' in data || 'frontMatter' in data || platform.isNext()
}

export function printOnce({name, fatal, reason, source, ruleId}: VFileMessage): void {
  const line = `${name}: ${fatal ? 'error' : 'warning'}: ${reason} [${source}:${ruleId}]`
  if (printed.get(line)) return
  printed.set(line, true, line.length)
  // A key can hold control characters, which a terminal would obey.
  console.warn(line.replace(/\p{Cc}/gu, ' '))
}
