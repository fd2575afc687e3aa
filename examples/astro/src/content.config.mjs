import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
import {bibtexLoader} from 'unified-bibtex/astro-bibtex/loader'

export const collections = {
  notes: defineCollection({loader: glob({base: 'src/notes', pattern: '*.{md,mdx}'})}),
  papers: defineCollection({loader: bibtexLoader({bibliography: 'lab.bib', assets: '/assets/'})})
}
