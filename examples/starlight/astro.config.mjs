import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import bibtex from 'unified-bibtex/astro-bibtex'

export default defineConfig({
  site: 'https://example.org',
  integrations: [
    starlight({
      title: 'Multiplying integers',
      sidebar: [
        'index',
        {label: 'Methods', items: [{autogenerate: {directory: 'methods'}}]},
        'references'
      ]
    }),
    bibtex({bibliography: 'refs.bib', site: {list: 'references.md'}, client: true})
  ]
})
