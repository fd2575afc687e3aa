import {docusaurusBibtex} from 'unified-bibtex/docusaurus'

const bibtex = docusaurusBibtex({bibliography: 'refs.bib', bibliographyHeading: 'References'})

export default {
  title: 'Citations in Docusaurus',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenAnchors: 'throw',
  future: {v4: true, faster: true},
  plugins: [bibtex.plugin],
  presets: [
    [
      'classic',
      {docs: {routeBasePath: '/', beforeDefaultRemarkPlugins: [bibtex.remarkPlugin]}, blog: false}
    ]
  ]
}
