import type {Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'

const SAFE_SCHEMES = new Set(['http:', 'https:', 'ftp:', 'mailto:', 'tel:'])

/** Lets a relative URL be parsed, as a browser would parse it, to learn its scheme. */
const BASE = 'https://base.invalid'

/** A remark plugin that warns of the page's own HTML, which is left out, and of unsafe links. */
export function defuseMarkup(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const warn = (ruleId: string, finding: string, {position: place}: Nodes): void => {
      file.message(`${finding}; keep it with \`--allow-html\``, {ruleId, source: 'bib-cli', place})
    }
    const queue: Nodes[] = [tree]
    for (const node of queue) {
      if (node.type === 'html' && !/^\s*<(?:!--|\/)/.test(node.value)) {
        warn('raw-html', 'This HTML was left out', node)
      }
      if ((node.type === 'link' || node.type === 'definition') && !isSafe(node.url)) {
        warn('unsafe-link', 'The target of this link was left out', node)
        node.url = ''
      }
      if ('children' in node) for (const child of node.children) queue.push(child)
    }
  }
}

function isSafe(url: string): boolean {
  return !URL.canParse(url, BASE) || SAFE_SCHEMES.has(new URL(url, BASE).protocol)
}
