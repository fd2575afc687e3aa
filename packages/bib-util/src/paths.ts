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

export function isInside(path: string, folder: string, platform?: PlatformPath): boolean {
  return relativeInside(folder, path, platform) !== undefined
}

/** A path as globs and addresses have it. */
export function toSlashes(path: string, {sep}: PlatformPath = nodePath): string {
  return path.replaceAll(sep, '/')
}
