// Writing to standard output and standard error.
import {fstatSync, writeSync} from 'node:fs'
import {isatty} from 'node:tty'

export const STDOUT = 1
export const STDERR = 2

/** All but tabs and line ends, and a carriage return too unless a line feed follows it. */
const CONTROL_CODE = /[^\P{Cc}\t\r\n]|\r(?!\n)/gu

/** A reader such as `head` may close the pipe early, which is no fault. */
const CLOSED_PIPE = new Set(['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'])

/** Lines of text that a terminal shows, and does not obey. */
export function withoutControlCodes(text: string): string {
  return text.replace(CONTROL_CODE, '\uFFFD')
}

/** Writes all of `data`, or throws. Node's own streams take a short write to a file for a whole one. */
export function writeStream(fd: typeof STDOUT | typeof STDERR, data: string | Uint8Array): void {
  const stats = fstatSync(fd)
  if (stats.isFile() || (stats.isCharacterDevice() && !isatty(fd))) {
    writeAll(fd, typeof data === 'string' ? Buffer.from(data) : data)
    return
  }
  const stream = fd === STDOUT ? process.stdout : process.stderr
  if (!stream.listeners('error').includes(onStreamError)) stream.on('error', onStreamError)
  stream.write(data)
}

function onStreamError({code = ''}: NodeJS.ErrnoException): void {
  if (!CLOSED_PIPE.has(code)) process.exit(2)
}

/** Writes at `position` in the file, or else at the place that `fd` has reached. */
export function writeAll(fd: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    const at = position === undefined ? null : position + done
    done += writeSync(fd, bytes, done, bytes.length - done, at)
  }
}
