import type {Image, ImageReference, Parents, PhrasingContent, Text} from 'mdast'
import type {Info, Options, State} from 'mdast-util-to-markdown'
import {commands} from '../syntax/command-reader.js'
import type {BibliographyMarker, BibtexOutput, Citation, CitationCommand} from './nodes.js'
import {spell} from './spell.js'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    citation: 'citation'
  }
}

/** The mdast-util-to-markdown extension. It prints what was typed, also after the plugin has run. */
export function citationToMarkdown(): Options {
  const commandNames = [...commands.keys()].join('|')
  return {
    handlers: {
      citation: Object.assign(citation, {
        peek: (node: Citation) => node.lead || (node.inText ? '@' : '[')
      }),
      citationCommand: (node: CitationCommand) =>
        (node.lead ?? '') + (node.tie ? '~' : '') + node.value,
      bibliographyMarker: (node: BibliographyMarker) => node.value,
      bibtexOutput: output,
      image: Object.assign(image, {peek: () => '!'}),
      imageReference: image,
      text
    },
    unsafe: [
      {
        character: '@',
        // Not after a word, nor in a URL. As `before`, that would lapse after an escaped character.
        after: String.raw`(?<![A-Za-z\d.]@|:\/\/\S{0,200})[\w{\u00aa-\uffff]`,
        inConstruct: 'phrasing',
        notInConstruct: [
          'autolink',
          'destinationLiteral',
          'destinationRaw',
          'reference',
          'titleQuote',
          'titleApostrophe'
        ]
      },
      {
        character: '\\',
        after: String.raw`(?:${commandNames})\*?\s*[[{]|(?:print)?bibliography\b`,
        inConstruct: 'phrasing'
      },
      {character: ';', inConstruct: 'citation'},
      {character: ']', inConstruct: 'citation'}
    ],
    // A list that nobody typed takes no room.
    join: [(left, right) => ([left, right].some(isUntyped) ? 0 : undefined)]
  }
}

function isUntyped(node: Parents['children'][number] | Parents): boolean {
  return node.type === 'bibtexOutput' && !node.typed
}

function citation(node: Citation, _: Parents | undefined, state: State, info: Info): string {
  const exit = state.enter('citation')
  let result = node.lead ?? ''
  for (const part of spell(node)) {
    result +=
      typeof part === 'string'
        ? part
        : state.containerPhrasing(part, {...info, before: result.slice(-1), after: ']'})
  }
  exit()
  return result
}

function output(node: BibtexOutput, parent: Parents | undefined, state: State, info: Info): string {
  return node.typed ? state.handle(node.typed, parent, state, info) : ''
}

function text(node: Text, parent: Parents | undefined, state: State, info: Info): string {
  const index = state.indexStack.at(-1) ?? 0
  const neighbours = {
    beforeNode: parent?.children[index - 1],
    afterNode: parent?.children[index + 1]
  }
  return node.data?.citationSource ?? state.safe(node.value, {...info, ...neighbours})
}

/** An image is a link after a `!`; printing it as one lets its description hold citations. */
function image(
  node: Image | ImageReference,
  parent: Parents | undefined,
  state: State,
  info: Info
): string {
  const description = node.data?.citationCaption ?? [{type: 'text', value: node.alt ?? ''}]
  // The empty text keeps a link whose text is its URL from becoming an autolink.
  const children: PhrasingContent[] = [...description, {type: 'text', value: ''}]
  const type = node.type === 'image' ? 'link' : 'linkReference'
  return `!${state.handle({...node, type, children}, parent, state, info)}`
}
