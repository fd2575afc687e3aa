// Reading and rewriting the `.bib` files that `bib lint`, `bib format` and `bib extract` are given.
import {resolve} from 'node:path'
import {encode, fromBib, type Root, toBib} from 'bib-parse'
import {VFile} from 'vfile'
import {findFiles, STANDARD_INPUT} from '../io/find-files.js'
import type {Io} from '../io/io.js'
import {UsageError} from '../usage-error.js'
import {type Config, type ConfigFlags, createConfigFinder} from './config.js'

export interface BibFile {
  /** Holds the path and the messages. */
  file: VFile
  /** As they were read. */
  bytes: Buffer
  config: Config
  isStandardInput: boolean
}

/** The flags that the commands for `.bib` files share. */
export const COMMON_FLAGS = {
  config: {type: 'string', short: 'c'},
  'no-config': {type: 'boolean'},
  help: {type: 'boolean', short: 'h'}
} as const

const NOT_WRITTEN = 'not-written'

/** Reads the files that the arguments name and their configs do not ignore. */
export async function readBibFiles(
  names: string[],
  flags: ConfigFlags,
  io: Io
): Promise<BibFile[]> {
  if (names.length === 0) {
    throw new UsageError('name a file, a folder or a glob, or `-` for standard input')
  }
  const findConfig = createConfigFinder(flags, io)
  const files: BibFile[] = []
  for (const path of await findFiles(names, ['.bib'])) {
    const config = await findConfig(path)
    if (config.ignored.has(resolve(path))) continue
    const isStandardInput = path === STANDARD_INPUT
    const bytes = isStandardInput ? await io.readStandardInput() : io.read(path)
    const file = new VFile({path: isStandardInput ? '<stdin>' : path})
    files.push({file, bytes, config, isStandardInput})
  }
  return files
}

export function parse({file, bytes, config}: BibFile, io: Io): Root {
  const onProgress = (done: number, total: number) =>
    io.progress.update(`Reading ${file.path}`, done, total)
  return fromBib(bytes, {path: file.path, limits: config.settings.limits, onProgress})
}

/** A tree's text, in the encoding of its file. */
export function toBytes(tree: Root): Uint8Array {
  return encode(toBib(tree), {encoding: tree.data?.encoding})
}

/** Why a file must not be rewritten, as a clause; nothing when a change would change nothing else. */
export function whyReadOnly({bytes}: BibFile, tree: Root): string | undefined {
  if (tree.data?.readOnly) return tree.data.readOnly
  try {
    if (bytes.equals(toBytes(tree))) return undefined
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
  return 'its bytes could not be kept; save it as UTF-8'
}

/**
 * Ends the work on a file: writes its new `bytes`, or with none leaves it as it is. Standard input
 * goes to standard output either way. A failure is a message, so that other files go on.
 */
export function save(input: BibFile, bytes: Uint8Array | undefined, io: Io): void {
  const {file, bytes: original, isStandardInput} = input
  if (isStandardInput) io.print(bytes ?? original)
  else if (bytes) {
    try {
      io.rewrite(file.path, original, bytes)
      file.stored = true
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      const reason = error.message.replace(/^c/, 'C')
      file.message(reason, {ruleId: NOT_WRITTEN, source: 'bib-cli'}).fatal = true
    }
  }
}

/** 2 when a file could not be written, 1 for errors, or with `frail` for warnings too. */
export function statusOf(files: readonly VFile[], frail = false): number {
  const messages = files.flatMap((file) => file.messages)
  if (messages.some(({ruleId}) => ruleId === NOT_WRITTEN)) return 2
  return messages.some(({fatal}) => fatal || frail) ? 1 : 0
}
