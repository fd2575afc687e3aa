import type {Entry, EntryContent, Field, Item, Nodes, Part, Preamble, Root} from './nodes.js'

const INDENT = '\n  '
/** Joining so many texts at a time lets go of the small pieces that they are made of. */
const BATCH = 256

/** Writes a tree, or any node of one, as BibTeX. What was parsed comes back as it was typed. */
export function toBib(node: Nodes): string {
  switch (node.type) {
    case 'root':
      return writeRoot(node)
    case 'entry':
      return writeEntry(node)
    case 'macroDefinition':
      return writeItem(node, node.keyword ?? 'string', writeContent(node.children, '', true))
    case 'preamble':
      return writeItem(node, node.keyword ?? 'preamble', writeParts(node.children))
    case 'comment':
      return writeItem(node, node.keyword ?? 'comment', node.value)
    case 'field':
      return node.name + (node.equals ?? ' = ') + writeValue(node)
    case 'braced':
      return `{${node.value}}`
    case 'quoted':
      return `"${node.value}"`
    case 'lineComment':
      return `%${node.value}`
    case 'number':
    case 'macro':
    case 'loose':
    case 'text':
    case 'unparsed':
      return node.value
    default:
      throw new TypeError(`Cannot write a node of type \`${(node as Nodes).type}\` as BibTeX`)
  }
}

function writeRoot({children}: Root): string {
  let written = ''
  let texts: string[] = []
  for (const [index, child] of children.entries()) {
    const next = children[index + 1]
    const isNew = child.type !== 'text' && !child.position && !('open' in child)
    const needsBreak = isNew && !(next?.type === 'text' && /^[\r\n]/.test(next.value))
    if (texts.push(toBib(child) + (needsBreak ? '\n' : '')) < BATCH) continue
    written += texts.join('')
    texts = []
  }
  return written + texts.join('')
}

function writeItem(node: Item, word: string, content: string, lastLine = ''): string {
  const open = node.open ?? '{'
  const close = node.close ?? lastLine + (open.includes('(') ? ')' : '}')
  return (node.at ?? '@') + word + open + content + close
}

function writeEntry(node: Entry): string {
  const afterKey = node.afterKey ?? ','
  const content = writeContent(node.children, INDENT, afterKey !== '')
  return writeItem(node, node.entryType, node.key + afterKey + content, '\n')
}

function writeContent(children: EntryContent[], indent: string, startsAfterComma: boolean): string {
  let result = ''
  let afterComma = startsAfterComma
  let inComment = false
  for (const [index, child] of children.entries()) {
    const isField = child.type === 'field'
    const newLine = inComment ? INDENT : indent
    // A comma that was missing in the source stays missing; only a new field brings its own.
    const newComma = isField && !afterComma ? `${inComment ? INDENT : ''},` : ''
    const after = child.after ?? (isField && index < children.length - 1 ? ',' : '')
    result += (child.before ?? newComma + newLine) + toBib(child) + after
    afterComma = after !== '' || (afterComma && !isField)
    inComment = child.type === 'lineComment' && after === ''
  }
  return result
}

function writeValue(field: Field): string {
  return field.kind === 'joined'
    ? writeParts(field.children)
    : toBib({type: field.kind, value: field.value})
}

function writeParts(children: Part[] | Preamble['children']): string {
  let result = ''
  for (const child of children) {
    const before = child.before ?? (result ? ' # ' : '')
    result += before + toBib(child) + ('after' in child ? (child.after ?? '') : '')
  }
  return result
}
