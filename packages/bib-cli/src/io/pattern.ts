import nodePath, {type PlatformPath} from 'node:path'
import {toSlashes} from 'bib-util/paths'

/**
 * Splits a pattern into its leading folders that exist, which mean themselves whatever characters
 * are in their names, and the glob that is left.
 */
export function splitPattern(
  pattern: string,
  isFolder: (path: string) => boolean,
  platform: PlatformPath = nodePath
): {folder: string; glob: string} {
  let folder = platform.parse(pattern).root
  const steps = toSlashes(pattern.slice(folder.length), platform).split('/')
  while (steps.length > 1 && isFolder(platform.join(folder, steps[0] as string))) {
    folder = platform.join(folder, steps.shift() as string)
  }
  return {folder: folder || '.', glob: steps.join('/')}
}
