import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import remarkBibtex from 'unified-bibtex'
import {schema} from 'unified-bibtex/sanitize'
import {VFile} from 'vfile'
import {matter} from 'vfile-matter'
import {lint} from './lint'
import {toProblems} from './problems'
import type {Job, Outcome} from './protocol'

// Raw HTML is dropped, so the only ids are those of citations and footnotes: they need no prefix.
const safeHtml = {...schema, clobberPrefix: ''}

function createProcessor({bib, bst, citations}: Job) {
  return unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(remarkBibtex, {bibliographyText: bib, styleText: bst, citations})
    .use(remarkRehype)
    .use(rehypeSanitize, safeHtml)
    .use(rehypeStringify)
}

/** The editors hold the database and the style, whatever files the front matter names. */
function readFrontMatter(file: VFile): void {
  matter(file)
  file.data.matter = {...(file.data.matter as object), bibliography: undefined, style: undefined}
}

function renderPage(job: Job, file: VFile): Outcome['page'] {
  const start = performance.now()
  try {
    readFrontMatter(file)
    const html = String(createProcessor(job).processSync(file))
    const bbl = file.data.bibtex?.bbl.join('\n') ?? ''
    return {html, bbl, milliseconds: performance.now() - start}
  } catch (error) {
    // What the plugin throws is among the file's messages already.
    if (!file.messages.some(({fatal}) => fatal)) file.message(String(error)).fatal = true
    return undefined
  }
}

export function render(job: Job): Outcome {
  const file = new VFile({...job.markdown})
  const page = renderPage(job, file)
  return {page, problems: toProblems([...lint(job.bib), ...file.messages], job)}
}
