import {randomUUID} from 'node:crypto'
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {encode, fromBib, type Root, toBib} from 'bib-parse'
import {VFile} from 'vfile'
import type {Progress} from '../progress.js'
import {UsageError} from '../usage-error.js'
import {type Config, createConfigFinder} from './config.js'
import {findFiles, STANDARD_INPUT} from './find-files.js'

export interface BibFile {
  /** Its `value` is the bytes as they were read. */
  file: VFile
  config: Config
  isStandardInput: boolean
}

/** The flags that `bib lint` and `bib format` share. */
export const COMMON_FLAGS = {
  config: {type: 'string', short: 'c'},
  'no-config': {type: 'boolean'},
  quiet: {type: 'boolean', short: 'q'},
  help: {type: 'boolean', short: 'h'}
} as const

/** Reads the files that the arguments name and their configs do not ignore. */
export async function readBibFiles(
  names: string[],
  flags: Parameters<typeof createConfigFinder>[0]
): Promise<BibFile[]> {
  if (names.length === 0)
    throw new UsageError('name a file, a folder or a glob, or `-` for standard input')
  const findConfig = createConfigFinder(flags)
  const files: BibFile[] = []
  for (const path of findFiles(names, ['.bib'])) {
    const config = await findConfig(path)
    if (config.ignored.has(resolve(path))) continue
    const isStandardInput = path === STANDARD_INPUT
    const value = isStandardInput
      ? Buffer.concat(await process.stdin.toArray())
      : readFileSync(path)
    const file = new VFile({path: isStandardInput ? '<stdin>' : path, value})
    files.push({file, config, isStandardInput})
  }
  return files
}

export function parse({file, config}: BibFile, progress: Progress): Root {
  const onProgress = (done: number, total: number) =>
    progress.update(`Reading ${file.path}`, done, total)
  return fromBib(file.value, {path: file.path, limits: config.settings.limits, onProgress})
}

function toBytes(tree: Root): Uint8Array {
  return encode(toBib(tree), {encoding: tree.data?.encoding})
}

/** Whether writing the file's own tree would give its bytes, so that a change changes nothing else. */
export function canRewrite({file}: BibFile, tree: Root): boolean {
  try {
    return Buffer.compare(toBytes(tree), file.value as Uint8Array) === 0
  } catch (error) {
    if (error instanceof RangeError) return false
    throw error
  }
}

/** Writes a tree in the file's encoding: to the file, or to standard output if it came from a pipe. */
export function write({file, isStandardInput}: BibFile, tree: Root): void {
  if (isStandardInput) process.stdout.write(toBytes(tree))
  else {
    writeAtomically(file.path, toBytes(tree))
    file.stored = true
  }
}

/** A reader sees the old file or the new one, never half of it. A link stays a link. */
function writeAtomically(path: string, bytes: Uint8Array): void {
  const target = realpathSync(path)
  // Renaming would replace even a file that is marked read-only.
  accessSync(target, constants.W_OK)
  const {mode} = statSync(target)
  const temporary = join(dirname(target), `.${basename(target)}.${randomUUID()}`)
  try {
    writeFileSync(temporary, bytes, {flag: 'wx', mode, flush: true})
    chmodSync(temporary, mode)
    renameSync(temporary, target)
  } finally {
    rmSync(temporary, {force: true})
  }
}
