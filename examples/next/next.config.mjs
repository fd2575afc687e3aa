import createMDX from '@next/mdx'
import {withBibtex} from 'unified-bibtex/next'

const withMDX = createMDX({
  options: {
    remarkPlugins: [
      'remark-frontmatter',
      ['unified-bibtex', {bibliography: 'refs.bib', bibliographyHeading: 'References'}]
    ]
  }
})

export default withBibtex(withMDX({pageExtensions: ['jsx', 'mdx'], output: 'export'}))
