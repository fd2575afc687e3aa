import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import bibtex from 'unified-bibtex/astro-bibtex'

export default defineConfig({
  site: 'https://example.org',
  integrations: [
    mdx(),
    bibtex({bibliography: 'refs.bib', bibliographyHeading: 'References', client: true})
  ]
})
