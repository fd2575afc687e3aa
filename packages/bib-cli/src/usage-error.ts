/** Why a command could not run: `bib` prints the message, with no stack trace, and exits with 2. */
export class UsageError extends Error {
  override name = 'UsageError'
}

/** Bad flags and failed system calls (a missing folder, no permission) are no bugs of ours. */
export function isUsersMistake(error: unknown): error is Error {
  if (!(error instanceof Error)) return false
  const {name, code = '', syscall} = error as NodeJS.ErrnoException
  return name === 'UsageError' || syscall !== undefined || /^ERR_(?:PARSE_ARGS|FS_FILE)_/.test(code)
}
