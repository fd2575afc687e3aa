/** Bounds on what a `.bib` file may ask for. Going over one gives a message, never a throw. */
export interface Limits {
  /** Size of one file, in bytes or characters as it was given. */
  fileSize: number
  /** Braces open at once in a value. */
  braceDepth: number
  /** Characters in a value once its macros are expanded. */
  stringLength: number
  /** Syntax faults listed for one file. */
  faults: number
}

/** The limits in force unless the option `limits` says otherwise. */
export const defaultLimits: Readonly<Limits> = Object.freeze({
  fileSize: 256 * 1024 * 1024,
  braceDepth: 255,
  stringLength: 1_000_000,
  faults: 10_000
})

export function resolveLimits(limits: Partial<Limits> = {}): Limits {
  return {
    fileSize: limits.fileSize ?? defaultLimits.fileSize,
    braceDepth: limits.braceDepth ?? defaultLimits.braceDepth,
    stringLength: limits.stringLength ?? defaultLimits.stringLength,
    faults: limits.faults ?? defaultLimits.faults
  }
}
