// Which files are partials, and which of them a page of MDX imports.
import type {Root} from 'mdast'
import {platform} from '#bibtex-platform'
import type {InputContext} from '../inputs/context.js'
import type {PageFile} from '../page/file.js'

const IMPORT = /^\s*import\s+([^'";]{1,500}?)\s+from\s*(['"])([^'"\n]+\.mdx?)\2/gm

/** `Part`, `Part, {toc}`, `{default as Part}`, or Astro's `{Content as Part}` and `{Content}`. */
const COMPONENT = /^([\w$]+)|\b(?:default|Content)\s+as\s+([\w$]+)|\b(Content)\b/

/** As in Docusaurus, Astro and Next.js, a `_` before a name says that a file is no page. */
export function isPartial({cwd, path}: PageFile): boolean {
  if (!path || !platform.files) return false
  const steps = platform.files.relative(cwd, platform.files.resolve(cwd, path)).split('/')
  return steps.some((step) => step.startsWith('_'))
}

/** The path of each Markdown file that a page imports, by the name of its component. */
export function findImports(tree: Root, {file, options}: InputContext): Map<string, string> {
  const imports = new Map<string, string>()
  const {files} = platform
  if (!files || !file.path || !file.data.bibtexPiece?.compiled) return imports
  for (const node of tree.children) {
    if (String(node.type) !== 'mdxjsEsm' || !('value' in node)) continue
    for (const [, clause = '', , specifier = ''] of node.value.matchAll(IMPORT)) {
      const name = COMPONENT.exec(clause)?.slice(1).find(Boolean)
      const path = specifier.startsWith('.')
        ? files.resolve(file.cwd, file.path, '..', specifier)
        : files.resolve(file.cwd, specifier.replace(/^(?:@site|@|~)?\//, ''))
      const root = files.resolve(file.cwd, options.root ?? '.')
      if (name && files.isFile(path) && files.isReallyInside(path, root)) imports.set(name, path)
    }
  }
  return imports
}
