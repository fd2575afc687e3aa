import {resolve} from 'node:path'
import {isInside} from 'bib-util/paths'
import {toString as textOf} from 'mdast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex, {type Options} from 'remark-bibtex'
import {readFrontMatter} from 'remark-bibtex/collect'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Request} from './arguments.js'
import {defuseMarkup} from './defuse-markup.js'
import type {Rendering} from './input.js'

export function renderMarkdown(
  file: VFile,
  {options, allowHtml}: Request,
  rehypePlugins: PluggableList = []
): Rendering {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(remarkBibtex, {root: defaultRoot(resolve(file.dirname ?? '.')), ...options})
    .use(allowHtml ? [] : [defuseMarkup])
    .use(remarkRehype, {allowDangerousHtml: allowHtml})
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml: allowHtml})
  const tree = processor.parse(file)
  const matter = readFrontMatter(String(file)).values ?? {}
  // A book has one style and one database, and the plugin tells a page that names another.
  if (!options.site || matter.site === false) hideBehindFlags(matter, file, options)
  const value = processor.stringify(processor.runSync(tree, file), file)
  const heading = tree.children.find((node) => node.type === 'heading' && node.depth === 1)
  return {
    value,
    title: scalar(matter.title),
    language: scalar(matter.lang),
    heading: heading && textOf(heading)
  }
}

/** The working folder, or a page's own `folder` when that is not in it. */
export function defaultRoot(folder: string): string {
  return isInside(folder, '.') ? process.cwd() : folder
}

/** In the plugin, front matter wins over options. A flag should win, so it hides its namesake. */
function hideBehindFlags(matter: Record<string, unknown>, file: VFile, flags: Options): void {
  const hidden = Object.keys(flags).filter((name) => name in matter && name !== 'site')
  if (hidden.length === 0) return
  file.data.matter = {...matter, ...Object.fromEntries(hidden.map((name) => [name, undefined]))}
}

function scalar(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
