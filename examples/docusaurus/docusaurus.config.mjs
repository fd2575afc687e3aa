import {docusaurusBibtex} from 'unified-bibtex/docusaurus'

const bibtex = docusaurusBibtex({
  bibliography: 'refs.bib',
  bibliographyHeading: 'References',
  site: {list: 'references.md'},
  client: true
})
const citing = {beforeDefaultRemarkPlugins: [bibtex.remarkPlugin]}

export default {
  title: 'Multiplying integers',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenAnchors: 'throw',
  future: {v4: true, faster: true},
  plugins: [bibtex.plugin],
  presets: [['classic', {docs: citing, blog: citing, pages: citing}]],
  themeConfig: {
    colorMode: {respectPrefersColorScheme: true},
    navbar: {
      title: 'Multiplying integers',
      items: [
        {label: 'Book', to: '/docs'},
        {label: 'Blog', to: '/blog'}
      ]
    }
  }
}
