// Smart punctuation takes the apostrophe of `@knuth's` for an opening quote, as it sees no word
// before it: only a node with no text, or later a closing bracket.
import type {RootContent} from 'mdast'

/** The combining grapheme joiner counts as part of a word, and shows nothing. */
const INVISIBLE_LETTER = '\u034f'

/** Mends an apostrophe that has been curled the wrong way, and guards one that may yet be. */
export function keepApostrophes(siblings: RootContent[]): void {
  for (let index = siblings.length - 1; index > 0; index--) {
    const [before, node] = [siblings[index - 1], siblings[index]]
    const cites = before?.type === 'citation' || before?.type === 'citationCommand'
    if (!cites || node?.type !== 'text' || !/^['‘][a-z]/.test(node.value)) continue
    if (node.value.startsWith('‘')) node.value = `’${node.value.slice(1)}`
    else {
      // Its empty `value` is what is rendered. Only a plugin that visits text nodes finds the child.
      const children = [{type: 'text', value: INVISIBLE_LETTER}]
      siblings.splice(
        index,
        0,
        Object.assign({type: 'bibtexOutput' as const, value: ''}, {children})
      )
    }
  }
}
