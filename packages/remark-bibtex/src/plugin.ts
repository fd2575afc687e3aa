import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {applyCitations} from './apply-citations.js'
import {citationFromMarkdown} from './mdast/from-markdown.js'
import {citationToMarkdown} from './mdast/to-markdown.js'
import type {Options} from './options.js'
import {citationSyntax} from './syntax/index.js'

type ExtensionLists = Partial<
  Record<'micromarkExtensions' | 'fromMarkdownExtensions' | 'toMarkdownExtensions', unknown[]>
>

/** Citations in pandoc's and LaTeX's syntax, and a bibliography formatted by a BibTeX style. */
export function remarkBibtex(
  this: Processor,
  options?: Options | null
): (tree: Root, file: VFile) => undefined {
  // remark-parse and remark-stringify declare these lists, and neither is a dependency.
  const data = this.data() as ExtensionLists
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), citationSyntax()]
  data.fromMarkdownExtensions = [citationFromMarkdown(), ...(data.fromMarkdownExtensions ?? [])]
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), citationToMarkdown()]
  return (tree, file) => applyCitations(tree, file, options ?? {})
}
