import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import bibtex from 'unified-bibtex/astro-bibtex'

export default defineConfig({
  integrations: [mdx(), bibtex({bibliography: 'refs.bib', bibliographyHeading: 'References'})]
})
