// Fumadocs hands its plugins the bundler, and cuts its search index out of a page's source.
import type {Node, Parent} from 'mdast'
import type {VFile} from 'vfile'
import {toText} from '../page/to-text.js'

/** A loader's context, or in fumadocs-mdx 16 only the first of its methods. */
interface Compiler {
  addDependency(path: string): void
  addMissingDependency?(path: string): void
  addContextDependency?(path: string): void
}

type ReplaceSource = (file: VFile, node: Node, text: string, namespace: 'search') => void

function compilerOf({data}: VFile): Compiler | undefined {
  const compiler = data._compiler as Partial<Compiler> | undefined
  return compiler?.addDependency && (compiler as Compiler)
}

/** Has the page compiled again when something that it depends on changes. */
export function declareToFumadocs(file: VFile): void {
  const [compiler, {bibtex}] = [compilerOf(file), file.data]
  if (!compiler || !bibtex) return
  const {addDependency, addMissingDependency = addDependency, addContextDependency} = compiler
  for (const path of bibtex.files) addDependency.call(compiler, path)
  for (const path of bibtex.missing) addMissingDependency.call(compiler, path)
  // Turbopack fails on a folder that is given as a file.
  if (addContextDependency) {
    for (const path of bibtex.folders) addContextDependency.call(compiler, path)
  } else for (const path of bibtex.pages) addDependency.call(compiler, path)
}

/** Puts each citation's words in the search index, in the place of its keys. */
export function wordForFumadocs(tree: Parent, file: VFile): void {
  const replaceSource = compilerOf(file) && loadReplaceSource(file)
  if (!replaceSource) return
  const visit = ({children}: Parent): void => {
    children.forEach((node, index) => {
      if (!node.type.startsWith('citation') && node.type !== 'bibtexOutput') {
        if ('children' in node) visit(node)
        return
      }
      // A list is left out, with its links back and its BibTeX.
      const words = node.data?.hName === 'section' ? '' : toText([node])
      const next = children.slice(index + 1, index + 3).find(({position}) => position)
      replaceSource(file, reachingTo(node, next), words, 'search')
    })
  }
  visit(tree)
}

/** It must be the site's own copy, which keeps the edits. Older versions have none. */
function loadReplaceSource({path}: VFile): ReplaceSource | undefined {
  try {
    const require = process.getBuiltinModule('node:module').createRequire(path)
    return require('fumadocs-core/mdx-plugins/stringifier').replaceSource
  } catch {
    return undefined
  }
}

/** A key such as `@a--b` has taken the start of the text after its node. */
function reachingTo(node: Node, next: Node | undefined): Node {
  const [start, end] = [node.position?.start, next?.type === 'text' && next.position?.start]
  return start && end ? {type: node.type, position: {start, end}} : node
}
