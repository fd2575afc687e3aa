// A table of contents that an earlier plugin made has copies of the headings' citations, and links
// by slugs that lack the citations' words.
import type {Heading, Link, RootContent} from 'mdast'

/** For each heading that cites, the links on the page that repeat it. */
export function findContentsLinks(blocks: readonly RootContent[]): Map<Heading, Link[]> {
  const found = new Map<Heading, Link[]>()
  const headings = new Map<string, Heading[]>()
  for (const block of blocks) {
    if (block.type !== 'heading' || !cites(block)) continue
    const spelling = spell(block)
    if (!headings.get(spelling)?.push(block)) headings.set(spelling, [block])
  }
  if (headings.size === 0) return found
  for (const node of blocks.flatMap((block) =>
    block.type === 'paragraph' ? block.children : []
  )) {
    if (node.type !== 'link' || !node.url.startsWith('#')) continue
    // Headings that read the same take turns.
    const same = headings.get(spell(node))
    const heading = same?.shift()
    if (!same || !heading) continue
    same.push(heading)
    if (!found.get(heading)?.push(node)) found.set(heading, [node])
  }
  return found
}

function cites(node: RootContent): boolean {
  if (node.type === 'citation' || node.type === 'citationCommand') return true
  return 'children' in node && node.children.some(cites)
}

function spell(node: RootContent): string {
  if (node.type === 'citation') return node.cites.map(({key}) => `@${key}`).join()
  if ('children' in node && node.children) return node.children.map(spell).join('')
  return 'value' in node ? node.value : ''
}
