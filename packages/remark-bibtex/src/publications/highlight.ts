// Styles print a name in many ways and mark none of them, so it is looked for in the entry's text.
import {plainText} from 'bbl-to-hast'
import type {ElementContent} from 'hast'
import {h, text} from '../hast.js'
import type {Name} from './people.js'

/** No real name is longer, and a pattern is made of it. */
const MAX_GIVEN_NAMES = 8

/** Puts a person's name in bold where an entry first prints it. */
export function highlight(content: ElementContent[], name: Name): ElementContent[] {
  const shown = plainText(content)
  for (const pattern of spellings(name)) {
    const match = new RegExp(
      String.raw`(?<![\p{L}\p{M}])(?:${pattern})(?![\p{L}\p{M}])`,
      'iu'
    ).exec(shown)
    if (match?.[0]) return embolden(content, match.index, match.index + match[0].length)
  }
  return content
}

function literal(words: string): string {
  return words
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s+/g, String.raw`\s+`)
    .replace(/['’]/g, "['’]")
}

/** From the fullest to the barest, so that a co-author with the same surname is passed over. */
function spellings({family, last, given}: Name): string[] {
  const [first, ...more] = given.slice(0, MAX_GIVEN_NAMES).map((word) => {
    const [initial = ''] = word
    return String.raw`(?:${literal(word)}|${literal(initial)})\.?`
  })
  if (first === undefined) return [literal(family)]
  const forenames = first + more.map((word) => String.raw`(?:[\s-]*${word})?`).join('')
  const particles = literal(family.slice(0, family.length - last.length).trim())
  // The full stop after a whole forename ends the list of authors.
  const end = String.raw`(?<!\p{L}{2}\.)`
  return [
    String.raw`${forenames}\s*${literal(family)}|${literal(family)},?\s*${forenames}${end}`,
    String.raw`${literal(last)},?\s*${forenames}(?:\s+${particles})?${end}`,
    literal(family)
  ]
}

/** Wraps the characters from `start` to `end` of the text of `nodes`, across elements if need be. */
function embolden(nodes: ElementContent[], start: number, end: number): ElementContent[] {
  const parts: [ElementContent[], ElementContent[], ElementContent[]] = [[], [], []]
  const [before, inside, after] = parts
  let offset = 0
  for (const node of nodes) {
    const {length} = plainText([node])
    const [from, to] = [start - offset, end - offset]
    offset += length
    if (from >= length) before.push(node)
    else if (to <= 0) after.push(node)
    else if (from <= 0 && to >= length) inside.push(node)
    else if (node.type === 'element') {
      node.children = embolden(node.children, from, to)
      parts[from > 0 ? 0 : 2].push(node)
    } else {
      if (from > 0) before.push(text(node.value.slice(0, from)))
      inside.push(text(node.value.slice(Math.max(from, 0), to)))
      if (to < length) after.push(text(node.value.slice(to)))
    }
  }
  const bold = inside.length > 0 ? [h('strong', {className: ['bib-highlight']}, inside)] : []
  return [...before, ...bold, ...after]
}
