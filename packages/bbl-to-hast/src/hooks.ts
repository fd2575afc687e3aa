// The options with which a caller changes how commands, characters and fonts print.
import type {ElementContent, Text} from 'hast'
import {element, spellings, text} from './nodes.js'
import type {CommandHandler, Rendered, TexOptions} from './options.js'
import type {Engine} from './tex/engine.js'
import {command, type Meaning, symbol} from './tex/meaning.js'
import {fontStyleOf} from './tex/style.js'

export function toNodes(rendered: Rendered): ElementContent[] {
  if (typeof rendered === 'string') return rendered ? [text(rendered)] : []
  return Array.isArray(rendered) ? rendered : [rendered]
}

export function print(tex: Engine, rendered: Rendered): void {
  for (const node of toNodes(rendered)) tex.output.append({...node}, tex.scope.style.marks)
}

export function commandOverrides(
  commands: NonNullable<TexOptions['commands']>
): Map<string, Meaning> {
  return new Map(
    Object.entries(commands).map(([name, handler]) => [
      name.startsWith('\\') ? name : `\\${name}`,
      typeof handler === 'string' ? symbol(handler) : fromHandler(handler)
    ])
  )
}

function fromHandler(handler: CommandHandler): Meaning {
  return command((tex) => {
    // After a command with no arguments, a bracket is text.
    const optional = handler.length > 0 ? tex.input.optionals() : []
    const required = Array.from({length: handler.length}, () => tex.input.argument())
    print(tex, handler(...[...required, ...optional].map((tokens) => tex.typeset(tokens))))
  })
}

/** Applies the options `characters` and `fonts`. Formulas are left to the option `math`. */
export function applyHooks(nodes: ElementContent[], options: TexOptions): ElementContent[] {
  const {characters, fonts} = options
  if (!characters && !fonts) return nodes
  return nodes.flatMap((node) => {
    if (node.type === 'text') return characters ? replaceCharacters(node, characters) : node
    if (node.type !== 'element' || node.tagName === 'math') return node
    node.children = applyHooks(node.children, options)
    const style = fontStyleOf(node)
    const font = style && fonts?.[style]
    if (!font) return node
    return typeof font === 'string'
      ? element(font, {}, node.children)
      : toNodes(font(node.children))
  })
}

function replaceCharacters(
  original: Text,
  characters: NonNullable<TexOptions['characters']>
): ElementContent[] {
  const nodes: ElementContent[] = []
  for (const {0: character, index} of original.value.matchAll(/.\p{M}*/gsu)) {
    const rendered =
      typeof characters === 'function'
        ? characters(character, spellings.get(original)?.[index] ?? {source: character})
        : characters[character]
    for (const node of toNodes(rendered ?? character)) {
      const last = nodes.at(-1)
      if (node.type === 'text' && last?.type === 'text') last.value += node.value
      else nodes.push({...node})
    }
  }
  return nodes
}
