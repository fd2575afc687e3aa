// Logic on paths that differs between systems. Tests give each function `path.win32`.
import nodePath, {type PlatformPath} from 'node:path'

/** The way from `folder` to `path`; nothing when that is outside it, or on another drive. */
export function relativeInside(
  folder: string,
  path: string,
  {relative, isAbsolute, sep}: PlatformPath = nodePath
): string | undefined {
  const steps = relative(folder, path)
  return steps.split(sep)[0] === '..' || isAbsolute(steps) ? undefined : steps
}

/** A path as globs and addresses have it. */
export function toSlashes(path: string, {sep}: PlatformPath = nodePath): string {
  return path.replaceAll(sep, '/')
}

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
