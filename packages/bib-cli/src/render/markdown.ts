import {isAbsolute, relative, resolve, sep} from 'node:path'
import {toString as textOf} from 'mdast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex, {type Options} from 'remark-bibtex'
import {readFrontMatter} from 'remark-bibtex/collect'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import type {Request} from './arguments.js'
import type {Rendering} from './command.js'
import {defuseMarkup} from './defuse-markup.js'

export function renderMarkdown(file: VFile, {options, allowHtml}: Request): Rendering {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(remarkBibtex, {root: defaultRoot(file), ...options})
    .use(allowHtml ? [] : [defuseMarkup])
    .use(remarkRehype, {allowDangerousHtml: allowHtml})
    .use(rehypeStringify, {allowDangerousHtml: allowHtml})
  const tree = processor.parse(file)
  const matter = readMatter(file, options)
  const value = processor.stringify(processor.runSync(tree, file), file)
  const heading = tree.children.find((node) => node.type === 'heading' && node.depth === 1)
  return {
    value,
    title: scalar(matter.title),
    language: scalar(matter.lang),
    heading: heading && textOf(heading)
  }
}

/** The working folder, or the page's own when the page is not in that. */
function defaultRoot({cwd, path}: VFile): string {
  const folder = path ? resolve(path, '..') : cwd
  const steps = relative(cwd, folder)
  return steps.split(sep)[0] === '..' || isAbsolute(steps) ? folder : cwd
}

/** In the plugin, front matter wins over options. A flag should win, so it hides its namesake. */
function readMatter(file: VFile, flags: Options): Record<string, unknown> {
  const {values} = readFrontMatter(String(file))
  // The plugin reports front matter that is no map of settings.
  if (!values || Object.keys(values).length === 0) return {}
  const hidden = Object.fromEntries(Object.keys(flags).map((name) => [name, undefined]))
  const matter = {...values, ...hidden}
  file.data.matter = matter
  return matter
}

function scalar(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
