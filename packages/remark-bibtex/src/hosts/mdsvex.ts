// mdsvex has an old vfile, and hands its HTML to Svelte's compiler without escaping any of it.
import type {ElementContent, Properties} from 'hast'
import type {Nodes} from 'mdast'
import type {VFile} from 'vfile'

interface MdsvexFile {
  contents: string
  filename: string | undefined
}

/** Svelte warns of a link's empty target, and of a box that the keyboard can scroll. */
const NO_WARNING: ElementContent = {
  type: 'comment',
  value: ' svelte-ignore a11y_consider_explicit_label, a11y_no_noninteractive_tabindex '
}

export function isMdsvex<File extends object>(file: File): file is File & MdsvexFile {
  return 'contents' in file && 'filename' in file
}

/** Gives the file its text and its path under the names that vfile has for them today. */
export function updateFile(file: VFile & MdsvexFile): void {
  file.value = file.contents
  if (file.filename) file.path = file.filename
}

/**
 * Writes what the plugin put in a tree as character references where it could be read as a tag or
 * as an expression, so that a database stays text. The author's own text is Svelte, and stays so.
 */
export function escapeForSvelte(node: Nodes, isOurs = false): void {
  const {type, data} = node
  const isOutput = type === 'citation' || type === 'citationCommand' || type === 'bibtexOutput'
  if (data && (isOutput || isOurs)) {
    // The hast may be kept for other pages, so it is copied.
    node.data = {...data}
    if (data.hProperties) node.data.hProperties = escapeProperties(data.hProperties)
    if (data.hChildren) node.data.hChildren = data.hChildren.flatMap(escapeHast)
  }
  if (node.type === 'text' && (isOurs || node.data?.citationSource)) {
    node.value = toReferences(node.value)
  }
  if ('alt' in node && node.alt && data?.citationCaption) node.alt = toReferences(node.alt)
  if (!('children' in node)) return
  const holdsOurs = isOutput || (isOurs && type !== 'citationNote')
  for (const child of node.children) escapeForSvelte(child, holdsOurs)
}

function escapeHast(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return [{...node, value: toReferences(node.value)}]
  const [properties, children] = [
    escapeProperties(node.properties),
    node.children.flatMap(escapeHast)
  ]
  const isFlagged = 'tabIndex' in properties || (node.tagName === 'a' && !properties.href)
  return [...(isFlagged ? [NO_WARNING] : []), {...node, properties, children}]
}

function escapeProperties(properties: Properties): Properties {
  const escapeValue = <Value>(value: Value): Value | string =>
    typeof value === 'string' ? toReferences(value) : value
  return Object.fromEntries(
    Object.entries(properties).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(escapeValue) : escapeValue(value)
    ])
  )
}

function toReferences(text: string): string {
  return text.replace(/[&<>"{}]/g, (character) => `&#${character.charCodeAt(0)};`)
}
