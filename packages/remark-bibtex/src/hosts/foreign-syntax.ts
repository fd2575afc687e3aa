import type {Node, Parent} from 'unist'

/** Within a line, hidden syntax must still part the words on either side, but not be a space. */
const INLINE_FILLER = '\ufffc'

/** What fills each kind of node that CommonMark lacks or that `anyDialect` would misread. */
const FILLERS = new Map([
  ...['footnoteReference', 'inlineMath', 'mdxJsxTextElement', 'mdxTextExpression'].map(
    (type) => [type, INLINE_FILLER] as const
  ),
  ...[
    'code',
    'footnoteDefinition',
    'html',
    'math',
    'mdxFlowExpression',
    'mdxJsxFlowElement',
    'mdxjsEsm',
    'toml',
    'yaml'
  ].map((type) => [type, ' '] as const)
])

/**
 * Blanks out of `source` what another parser, whose result is `tree`, knows to be no prose: code,
 * math, JavaScript, tags. Every offset, line and column stays as it was.
 */
export function hideForeignSyntax(source: string, tree: Node): string {
  let result = ''
  const hide = (from: number, to: number, filler: string): void => {
    result += source.slice(result.length, from)
    result += source.slice(result.length, to).replace(/[^\r\n]/g, filler)
  }
  const visit = (node: Node, inParagraph: boolean): void => {
    const filler = inParagraph && node.type === 'html' ? INLINE_FILLER : FILLERS.get(node.type)
    let from = node.position?.start.offset ?? 0
    for (const child of (node as Partial<Parent>).children ?? []) {
      if (filler) hide(from, child.position?.start.offset ?? from, filler)
      visit(child, inParagraph || node.type === 'paragraph')
      from = child.position?.end.offset ?? from
    }
    if (filler) hide(from, node.position?.end.offset ?? from, filler)
  }
  visit(tree, false)
  return result + source.slice(result.length)
}
