import {Lines} from 'bib-util'
import {IndexedDatabase} from '../database/database.js'
import {FileIndex} from '../database/file-index.js'
import type {Database, Source} from '../database/types.js'
import {decode} from '../encoding/decode.js'
import {resolveLimits} from '../limits.js'
import {type ParseOptions, sizeFault} from '../syntax/scan-file.js'
import type {Items} from './item.js'
import {readJson} from './read-json.js'
import {type ParseYaml, readYaml} from './read-yaml.js'
import {toRecords} from './records.js'

export interface CslOptions extends Omit<ParseOptions, 'onProgress'> {
  /**
   * Parses YAML, which this package cannot do itself. It is called for YAML only. With the `yaml`
   * package, `(text) => parse(text, {schema: 'failsafe'})` keeps a version `1.10` as it is typed.
   */
  parseYaml?: ParseYaml | undefined
}

/** How much of a text's start tells its format. */
const HEAD = 1024
const JSON_START = /^\s*(?:\[\s*)?\{\s*"|^\s*\[\s*\]\s*$/
const YAML_START = /^(?:\s*(?:#.*|---|nocite:.*)\r?\n)*\s*(?:references:|- +[\w-]+:\s)/

/** Whether a file is CSL-JSON or CSL-YAML: by the ending of its name, or else by how its text starts. */
export function isCsl({path = '', value = ''}: Partial<Source>): boolean {
  if (/\.(?:json|ya?ml|bib)$/i.test(path)) return !/\.bib$/i.test(path)
  const head = toText(value.slice(0, HEAD))
  return JSON_START.test(head) || YAML_START.test(head)
}

/**
 * Reads CSL-JSON or CSL-YAML as a database, which `toDatabase` can join with others. The input is
 * text, bytes, a file, or items that are parsed already, such as the `references` of front matter.
 * Faults become messages at their place in the input, and a broken item costs only itself.
 */
export function fromCsl(
  input: string | Uint8Array | Source | readonly unknown[],
  options: CslOptions = {}
): Database {
  const {path = options.path, value} = toSource(input)
  const limits = resolveLimits(options.limits)
  const tooLarge = value.length > limits.fileSize
  const text = tooLarge ? '' : toText(value)
  const isJson = /\.json$/i.test(path ?? '') || JSON_START.test(text.slice(0, HEAD))
  let read: Items
  if (Array.isArray(input))
    read = {items: input.map((item) => ({value: item, start: 0, end: 0})), faults: []}
  else if (tooLarge) read = {items: [], faults: [sizeFault(limits)]}
  else read = isJson ? readJson(text) : readYaml(text, options.parseYaml ?? missingParser())
  const lines = new Lines(text, {line: options.line ?? 1, column: 1, offset: 0})
  return new IndexedDatabase([
    new FileIndex(toRecords(read, {path, lines, text, limits, isYaml: !isJson}))
  ])
}

function toSource(input: Parameters<typeof fromCsl>[0]): Source {
  if (Array.isArray(input)) return {value: ''}
  if (typeof input === 'string' || input instanceof Uint8Array) return {value: input}
  if (typeof input === 'object' && input !== null && 'value' in input) return input
  throw new TypeError('Expected CSL as text, bytes, a file or a list of items')
}

function toText(value: string | Uint8Array): string {
  return typeof value === 'string' ? value.replace(/^\uFEFF/, '') : decode(value).text
}

function missingParser(): never {
  throw new TypeError('This is not CSL-JSON; to read CSL-YAML, give the option `parseYaml`')
}
