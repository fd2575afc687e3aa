import {createRoot} from 'react-dom/client'
import Markdown from 'react-markdown'
import remarkBibtex from 'unified-bibtex'
import 'unified-bibtex/style.css'
import styleText from './brief.bst'
import './page.css'
import page from './page.md'
import bibliographyText from './refs.bib'

// For a built-in style, give its name in place of `styleText`: `style: 'author-year'`.
const plugins = [[remarkBibtex, {bibliographyText, styleText, bibliographyHeading: 'References'}]]

createRoot(document.getElementById('root')).render(
  <Markdown remarkPlugins={plugins}>{page}</Markdown>
)
