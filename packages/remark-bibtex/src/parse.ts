import type {Root} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import {citationFromMarkdown} from './mdast/from-markdown.js'
import {citationSyntax} from './syntax/index.js'

export {parsePage} from './hosts/parse-page.js'

/** Parses Markdown with the citation syntax, and any other extensions, for `applyCitations`. */
export function parseCitations(markdown: string, options: Options = {}): Root {
  return fromMarkdown(markdown, {
    extensions: [...(options.extensions ?? []), citationSyntax()],
    mdastExtensions: [citationFromMarkdown(), ...(options.mdastExtensions ?? [])]
  })
}
