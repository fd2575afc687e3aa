import {createMessage} from '../fault.js'
import {scanFile} from '../syntax/scan-file.js'
import {ItemMaker} from './item-maker.js'
import type {ReadOptions, ReadResult} from './types.js'

/** Reads a whole file as a list of items, each with its values processed and its own status. */
export function readBib(value: string | Uint8Array, options: ReadOptions = {}): ReadResult {
  const file = scanFile(value, options)
  const maker = new ItemMaker(options)
  for (const fault of file.faults) maker.addFileMessage(createMessage(fault, file))
  const items = maker.makeItems(file, file.items)
  const {status, fileMessages, macros} = maker
  const messages = fileMessages.concat(items.flatMap((item) => item.messages))
  return {items, status, messages, fileMessages, macros}
}
