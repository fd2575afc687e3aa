const LARGE_INPUT = 500_000

/**
 * On a large input, V8 spends more time inlining than one run wins back. Without it, such a run takes
 * a fifth to a quarter less processor time.
 */
export async function tuneEngine(inputs: readonly Uint8Array[]): Promise<void> {
  if (inputs.reduce((sum, {length}) => sum + length, 0) <= LARGE_INPUT) return
  const {setFlagsFromString} = await import('node:v8')
  setFlagsFromString('--no-turbo-inlining')
}
