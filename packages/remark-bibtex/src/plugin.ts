import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {applyCitations} from './apply-citations.js'
import {noteDependencies} from './hosts/dependencies.js'
import {declareToFumadocs, wordForFumadocs} from './hosts/fumadocs.js'
import {escapeForSvelte, isMdsvex, updateFile} from './hosts/mdsvex.js'
import {compilesToJavaScript, keepElementsNative, keepsJsx} from './hosts/mdx.js'
import {citationFromMarkdown} from './mdast/from-markdown.js'
import {citationToMarkdown} from './mdast/to-markdown.js'
import type {Options} from './options.js'
import {maySwallowMessages, printUnlessRead} from './print.js'
import {citationSyntax} from './syntax/index.js'

type ExtensionLists = Partial<
  Record<'micromarkExtensions' | 'fromMarkdownExtensions' | 'toMarkdownExtensions', unknown[]>
>

/**
 * Citations in pandoc's and LaTeX's syntax, and a bibliography formatted by a BibTeX style.
 *
 * @example
 * unified().use(remarkParse).use(remarkBibtex, {bibliography: 'refs.bib', style: 'plainnat'})
 */
export function remarkBibtex(
  this: Processor,
  options?: Options | null
): (tree: Root, file: VFile) => undefined {
  if (typeof this?.data !== 'function') {
    throw new TypeError(
      'unified-bibtex is a plugin for remark: give it to `unified().use()`, or put it in a list of `remarkPlugins`. It cannot run in markdown-it (`md.use`), which VitePress and VuePress are built on'
    )
  }
  // remark-parse and remark-stringify declare these lists, and neither is a dependency.
  const data = this.data() as ExtensionLists
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), citationSyntax()]
  data.fromMarkdownExtensions = [citationFromMarkdown(), ...(data.fromMarkdownExtensions ?? [])]
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), citationToMarkdown()]
  const isCompiled = compilesToJavaScript(this)
  const takesJsx = isCompiled && keepsJsx(this)

  return (tree, file) => {
    if (tree.children.some(({type}) => String(type) === 'element')) {
      throw new TypeError(
        'unified-bibtex was given a tree of HTML: list it in `remarkPlugins`, not `rehypePlugins`, or use it before remark-rehype'
      )
    }
    if (isMdsvex(file)) updateFile(file)
    if (isCompiled) file.data.bibtexPiece = {compiled: true, ...file.data.bibtexPiece}
    const earlier = file.messages.length
    try {
      applyCitations(tree, file, options ?? {})
    } finally {
      // A page that fails for want of a file is to be built again when the file is there.
      noteDependencies(file)
      declareToFumadocs(file)
    }
    if (isMdsvex(file)) escapeForSvelte(tree)
    wordForFumadocs(tree, file)
    if (takesJsx) keepElementsNative(tree, file)
    if (options?.printMessages === undefined && maySwallowMessages(file, isCompiled)) {
      printUnlessRead(file.messages.slice(earlier))
    }
  }
}
