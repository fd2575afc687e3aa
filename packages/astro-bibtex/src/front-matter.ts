import {collectPage} from 'remark-bibtex/collect'
import type {VFile} from 'vfile'

/** Astro has taken these from an entry before any plugin sees it. */
const SHOWN_FIELDS = ['title', 'description']

/** Which of those hold a citation. A bare `@name` is taken for a handle. */
export function fieldsThatCite({data}: VFile): string[] {
  const {frontmatter = {}} = Object(data.astro)
  return SHOWN_FIELDS.filter((name) => {
    const text = frontmatter[name]
    return typeof text === 'string' && /[@\\]/.test(text) && collectPage(text).keys.length > 0
  })
}
