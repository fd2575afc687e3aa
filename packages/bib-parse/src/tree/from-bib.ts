import {createMessage, itemMessages, listMessages} from '../fault.js'
import {type ParseOptions, type ScannedFile, scanFile} from '../syntax/scan-file.js'
import type {Root, RootContent} from './nodes.js'
import {TreeBuilder} from './tree-builder.js'

/**
 * Parses a `.bib` file to a tree that holds all of its text, however broken.
 * It never throws: the faults are in `root.data.messages`.
 */
export function fromBib(value: string | Uint8Array, options: ParseOptions = {}): Root {
  const file = scanFile(value, {...options, onProgress: undefined})
  const {text, path, encoding, limits} = file
  const builder = new TreeBuilder(file)
  const children: RootContent[] = []
  let offset = 0
  for (const span of file.items) {
    builder.addProse(children, offset, span.start)
    children.push(builder.item(span))
    offset = span.end
    options.onProgress?.(offset, text.length)
  }
  builder.addProse(children, offset, text.length)
  const messages = [
    ...file.faults.map((fault) => createMessage(fault, file)),
    ...listMessages(file, (item) => itemMessages(file, item))
  ]
  const position = file.lines.position(0, text.length)
  const data = {path, encoding, limits, messages, readOnly: whyReadOnly(file)}
  return {type: 'root', children, data, position}
}

function whyReadOnly({faults, encoding}: ScannedFile): string | undefined {
  const has = (id: string): boolean => faults.some(({ruleId}) => ruleId === id)
  if (has('merge-conflict')) return 'it has Git’s conflict markers'
  if (has('unknown-encoding')) return 'its encoding is not certain'
  return encoding === 'mixed' ? 'it mixes two encodings' : undefined
}
