// Reads the project's Markdown for test/docs.test.js.
import {mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import GithubSlugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {readPackages, root} from '../../scripts/lib/workspace.mjs'

const parser = unified().use(remarkParse).use(remarkGfm)

/** The paths of the docs, from the root and with `/`. */
export const docs = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : []
  ),
  ...readPackages().map(({name}) => `packages/${name}/README.md`)
]

/** A doc's code blocks, the addresses that it links to, and the ids that GitHub gives it. */
export function readDoc(path) {
  const doc = {blocks: [], links: [], ids: []}
  const slugger = new GithubSlugger()
  visit(parser.parse(readFileSync(path, 'utf8')), (node) => {
    if (node.type === 'heading') doc.ids.push(slugger.slug(textOf(node)))
    if (node.url) doc.links.push(node.url)
    if (node.type === 'html') {
      doc.links.push(
        ...Array.from(node.value.matchAll(/<img [^>]*src="([^"]*)"/g), ([, src]) => src)
      )
    }
    if (node.type !== 'code') return
    const meta = node.meta ?? ''
    doc.blocks.push({
      language: node.lang,
      code: node.value,
      line: node.position.start.line,
      title: /title="([^"]*)"/.exec(meta)?.[1],
      marks: meta.replace(/"[^"]*"/g, '').split(' ')
    })
  })
  return doc
}

/** Makes a folder a project in which this checkout and the unified packages are installed. */
export function install(folder) {
  const modules = join(folder, 'node_modules')
  mkdirSync(modules)
  symlinkSync(root, join(modules, 'unified-bibtex'), 'junction')
  for (const name of readdirSync(join(root, 'node_modules'))) {
    if (!/^(?:unified$|vfile|re(?:mark|hype)-|hast-|mdast-)/.test(name)) continue
    symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction')
  }
}

/** The words of each command in a block of shell, without comments. */
export function commandsOf(code) {
  return code
    .replaceAll('\\\n', ' ')
    .split('\n')
    .map((line) =>
      Array.from(line.replace(/(?:^|\s)#.*/, '').matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g), (match) =>
        match.slice(1).join('')
      )
    )
    .filter((words) => words.length > 0)
}
