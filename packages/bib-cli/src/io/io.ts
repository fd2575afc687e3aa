// All that one run of a command reads and writes.
import {type BigIntStats, fstatSync, mkdirSync, readFileSync, statSync} from 'node:fs'
import {dirname} from 'node:path'
import {isatty} from 'node:tty'
import {getSystemErrorMap} from 'node:util'
import {UsageError} from '../usage-error.js'
import {createProgress, type Progress} from './progress.js'
import {replaceFile} from './replace-file.js'
import {STDERR, STDOUT, withoutControlCodes, writeStream} from './streams.js'

const STDIN = 0

/** Knows the files that were read, under whatever name, and lets no output go over one of them. */
export class Io {
  /** The name that each was read by, by its identity. */
  readonly #inputs = new Map<string, string>()

  readonly progress: Progress = createProgress({
    isTTY: isatty(STDERR),
    write: (text) => writeStream(STDERR, text)
  })

  /** Whether standard error shows colours. */
  get hasColors(): boolean {
    return isatty(STDERR) && process.stderr.hasColors()
  }

  read(path: string): Buffer {
    const bytes = explain(`cannot read \`${path}\``, () => readFileSync(path))
    this.protect(path)
    return bytes
  }

  async readStandardInput(): Promise<Buffer> {
    const identity = identityOf(STDIN)
    if (identity) this.#inputs.set(identity, 'standard input')
    return Buffer.concat(await process.stdin.toArray())
  }

  /** Counts a file as an input, though other code reads it. */
  protect(path: string): void {
    const identity = identityOf(path)
    if (identity) this.#inputs.set(identity, `\`${path}\``)
  }

  /** Writes to standard output: the very bytes, unless it is a terminal. */
  print(data: string | Uint8Array): void {
    this.progress.clear()
    this.#refuseInput(STDOUT)
    const shown = isatty(STDOUT) ? withoutControlCodes(Buffer.from(data).toString()) : data
    explain('cannot write to standard output', () => writeStream(STDOUT, shown))
  }

  /** Writes lines of plain text to standard error. */
  tell(text: string): void {
    this.tellInColor(withoutControlCodes(text))
  }

  /** The same for text whose control codes are all our own. */
  tellInColor(text: string): void {
    this.progress.clear()
    explain('cannot write to standard error', () => writeStream(STDERR, text))
  }

  /** Writes an output file, with the folders that it needs; or prints, given no path or `-`. */
  write(path: string | undefined, data: string | Uint8Array): void {
    if (path === undefined || path === '-' || isStandardOutput(path)) {
      this.print(data)
      return
    }
    this.#refuseInput(path)
    explain(`cannot write \`${path}\``, () => {
      mkdirSync(dirname(path), {recursive: true})
      replaceFile(path, typeof data === 'string' ? Buffer.from(data) : data)
    })
  }

  /** Gives a file that was read new content, unless it has been saved since and lost `original`. */
  rewrite(path: string, original: Uint8Array, bytes: Uint8Array): void {
    explain(`cannot write \`${path}\``, () => replaceFile(path, bytes, original))
  }

  #refuseInput(output: string | number): void {
    const input = this.#inputs.get(identityOf(output) ?? '')
    if (input) throw new UsageError(`the output would overwrite ${input}; name another file`)
  }
}

/** What all the names and links of one regular file have in common. */
export function identityOf(file: string | number): string | undefined {
  let stats: BigIntStats
  try {
    stats =
      typeof file === 'number' ? fstatSync(file, {bigint: true}) : statSync(file, {bigint: true})
  } catch {
    return undefined
  }
  if (!stats.isFile()) return undefined
  // Some network drives number no file.
  return `${stats.dev}:${stats.ino || `${stats.size}:${stats.mtimeNs}:${stats.birthtimeNs}`}`
}

/** As for `-o /dev/stdout`. A new file in its place would lose what the shell writes after us. */
function isStandardOutput(path: string): boolean {
  return path === '/dev/stdout' || identityOf(path) === (identityOf(STDOUT) ?? '')
}

function explain<Result>(failure: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const {errno = 0, message} = error as NodeJS.ErrnoException
    throw new UsageError(`${failure}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`)
  }
}
