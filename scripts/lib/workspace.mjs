import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** pnpm 11 needs Node 22, and `npx` spares users a global install. */
export const PNPM = readManifest(root).scripts['install:workspace'].split(' ', 3)

/**
 * @typedef {{name: string, folder: string, manifest: Record<string, any>}} Package
 */

/** @param {string} folder */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/**
 * The packages that are published.
 *
 * @returns {Package[]}
 */
export function readPackages() {
  return readdirSync(join(root, 'packages'), {withFileTypes: true})
    .filter((child) => child.isDirectory())
    .map(({name}) => {
      const folder = join(root, 'packages', name)
      return {name, folder, manifest: readManifest(folder)}
    })
    .filter(({manifest}) => !manifest.private)
}

/**
 * The files of `dist/` that a manifest makes public, relative to `dist/`.
 *
 * @param {Record<string, any>} manifest
 * @returns {string[]}
 */
export function publicFiles({exports, imports, bin}) {
  /** @type {(target: unknown) => string[]} */
  const paths = (target) =>
    typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(paths)
  return [...new Set(paths({exports, imports, bin}))]
    .filter((path) => path.startsWith('./dist/'))
    .map((path) => path.slice('./dist/'.length))
}
