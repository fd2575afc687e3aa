import {readLooseValue} from '../syntax/loose-value.js'
import {type ParseOptions, scanFile} from '../syntax/scan-file.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import {FIELD_NAME, LOOSE, MACRO} from '../syntax/tokens.js'
import type {RawField, RawFile, RawPart} from './records.js'
import type {Source} from './types.js'

/** The records of a text. Those of a field are made from its tokens, when they are asked for. */
export function fromText({path, value = ''}: Source, options: ParseOptions): RawFile<ItemSpan> {
  const file = scanFile(value, {...options, path: path ?? options.path})
  const {text, tokens} = file
  const nameAt = (token: number): string => tokens.inner(token, text).toLowerCase()

  function partsFrom(first: number, item: ItemSpan): RawPart[] {
    const parts: RawPart[] = []
    for (let token = first; tokens.isPart(token, item); token++) {
      const kind = tokens.kind(token)
      const start = tokens.start(token)
      const end = tokens.end(token)
      const isMacro = kind === MACRO
      const inner = isMacro ? nameAt(token) : tokens.inner(token, text)
      parts.push({isMacro, text: kind === LOOSE ? readLooseValue(inner) : inner, start, end})
    }
    return parts
  }

  function fieldsOf(item: ItemSpan, isWanted?: (name: string) => boolean): RawField[] {
    const {firstToken, endToken, start} = item
    if (item.kind === 'preamble') {
      return [
        {name: '', item, order: firstToken, start, end: start, parts: partsFrom(firstToken, item)}
      ]
    }
    const fields: RawField[] = []
    for (let token = firstToken; token < endToken; token++) {
      if (tokens.kind(token) !== FIELD_NAME) continue
      const name = nameAt(token)
      if (!isWanted || isWanted(name)) fields.push(fieldAt(token, name, item))
    }
    return fields
  }

  function findField(item: ItemSpan, name: string): RawField | undefined {
    for (let token = item.firstToken; token < item.endToken; token++) {
      const fits =
        tokens.kind(token) === FIELD_NAME && tokens.end(token) - tokens.start(token) === name.length
      if (fits && nameAt(token) === name) return fieldAt(token, name, item)
    }
    return undefined
  }

  function fieldAt(order: number, name: string, item: ItemSpan): RawField {
    const parts = partsFrom(order + 1, item)
    return {name, item, order, start: tokens.start(order), end: tokens.end(order), parts}
  }

  const textOf = (item: ItemSpan): string => text.slice(item.start, item.end)
  return {...file, source: {path: file.path, value}, size: text.length, fieldsOf, findField, textOf}
}
