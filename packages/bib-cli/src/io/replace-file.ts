// Gives a file new content, so that a failure leaves the old.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {writeAll} from './streams.js'

/** How a folder, or a file that is mounted by itself, refuses what writing in place can still do. */
const REFUSALS = new Set(['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL', 'ENOTSUP'])

/**
 * Writes a copy beside the file and renames it, so that a reader never sees half of it. Where that
 * would part hard links or change the owner, the file is written in place, once the copy has shown
 * that there is room. A symbolic link stays one.
 *
 * @param original What the file held when it was read. It is replaced only if it still holds that.
 */
export function replaceFile(path: string, bytes: Uint8Array, original?: Uint8Array): void {
  const stats = statSync(path, {throwIfNoEntry: false})
  if (stats && !stats.isFile()) {
    if (original) throw new Error('it is not a regular file')
    writeFileSync(path, bytes)
    return
  }
  const target = stats ? realpathSync(path) : endOfLinks(path)
  // Renaming would replace even a file that is marked read-only.
  if (stats) accessSync(target, constants.W_OK)
  const copy = join(dirname(target), `.bib-${process.pid}-${Math.random().toString(36).slice(2)}`)
  const unlessRefused = (work: () => void): boolean => {
    try {
      work()
      return true
    } catch (error) {
      if (stats && REFUSALS.has((error as NodeJS.ErrnoException).code ?? '')) return false
      throw error
    }
  }
  try {
    const isCopied = unlessRefused(() => writeCopy(copy, bytes, stats, original !== undefined))
    const current = original && stats && readFileSync(target)
    // The work was done a moment ago, through another hard link.
    if (current?.equals(bytes)) return
    if (original && !current?.equals(original)) {
      throw new Error('it has changed since it was read; run the command again')
    }
    const canRename = isCopied && (stats?.nlink ?? 1) <= 1
    if (!(canRename && unlessRefused(() => renameSync(copy, target)))) overwrite(target, bytes)
  } finally {
    rmSync(copy, {force: true})
  }
}

/** The path of a file that does not exist yet, to which a symbolic link may already point. */
function endOfLinks(path: string): string {
  try {
    return endOfLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
  } catch {
    return path
  }
}

function writeCopy(path: string, bytes: Uint8Array, like: Stats | undefined, flush: boolean): void {
  const fd = openSync(path, 'wx', like?.mode)
  try {
    writeAll(fd, bytes)
    if (flush) fsyncSync(fd)
    if (!like) return
    const {uid, gid} = fstatSync(fd)
    if (uid !== like.uid || gid !== like.gid) fchownSync(fd, like.uid, like.gid)
    fchmodSync(fd, like.mode)
  } finally {
    closeSync(fd)
  }
}

function overwrite(path: string, bytes: Uint8Array): void {
  const fd = openSync(path, 'r+')
  try {
    const old = readFileSync(fd)
    try {
      // The part that needs more room goes first, while all of the old text is still there.
      writeAll(fd, bytes.subarray(old.length), old.length)
      writeAll(fd, bytes.subarray(0, old.length), 0)
      ftruncateSync(fd, bytes.length)
      fsyncSync(fd)
    } catch (error) {
      ftruncateSync(fd, old.length)
      writeAll(fd, old, 0)
      throw error
    }
  } finally {
    closeSync(fd)
  }
}
