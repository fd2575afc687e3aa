import type {ElementContent} from 'hast'
import {element, text} from './nodes.js'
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
    const args = Array.from({length: handler.length}, () => tex.typeset(tex.input.argument()))
    print(tex, handler(...args))
  })
}

/** Applies the options `characters` and `fonts`. Formulas are left to the option `math`. */
export function applyHooks(nodes: ElementContent[], options: TexOptions): ElementContent[] {
  const {characters, fonts} = options
  if (!characters && !fonts) return nodes
  return nodes.flatMap((node) => {
    if (node.type === 'text') return characters ? replaceCharacters(node.value, characters) : node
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
  value: string,
  characters: NonNullable<TexOptions['characters']>
): ElementContent[] {
  const nodes: ElementContent[] = []
  for (const [character] of value.matchAll(/.\p{M}*/gsu)) {
    const rendered =
      typeof characters === 'function' ? characters(character) : characters[character]
    for (const node of toNodes(rendered ?? character)) {
      const last = nodes.at(-1)
      if (node.type === 'text' && last?.type === 'text') last.value += node.value
      else nodes.push({...node})
    }
  }
  return nodes
}
