export {
  type DocusaurusBibtex,
  type DocusaurusOptions,
  docusaurusBibtex
} from './docusaurus/plugin.js'
