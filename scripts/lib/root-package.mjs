// The root package holds every other one, since a git URL can install only the root.
import {mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {dirname, join, posix, sep} from 'node:path'
import {rewriteSpecifiers, splitSpecifier} from './specifiers.mjs'
import {root} from './workspace.mjs'

/** @typedef {import('./workspace.mjs').Package} Package */

/** The package that the root stands for: its subpaths are the root's own, too. */
const MAIN = 'remark-bibtex'

/**
 * Copies each `dist/` into the root's, with imports of siblings made relative.
 *
 * @param {Package[]} packages
 */
export function assembleRoot(packages) {
  rmSync(join(root, 'dist'), {recursive: true, force: true})
  for (const {name, folder} of packages) {
    for (const file of readdirSync(join(folder, 'dist'), {recursive: true, encoding: 'utf8'})) {
      const source = join(folder, 'dist', file)
      const stats = statSync(source)
      if (!stats.isFile()) continue
      const target = posix.join('dist', name, file.replaceAll(sep, '/'))
      const code = rewriteSpecifiers(readFileSync(source, 'utf8'), (specifier) =>
        relativeToSibling(specifier, target, packages)
      )
      mkdirSync(dirname(join(root, target)), {recursive: true})
      writeFileSync(join(root, target), code, {mode: stats.mode})
    }
  }
}

/**
 * @param {string} specifier
 * @param {string} importer
 * @param {Package[]} packages
 */
function relativeToSibling(specifier, importer, packages) {
  const {name, subpath} = splitSpecifier(specifier)
  const sibling = packages.find((candidate) => candidate.name === name)
  if (!sibling) return specifier
  const target = sibling.manifest.exports[subpath]
  if (!target) throw new Error(`${importer} imports ${specifier}, which ${name} does not export`)
  return posix.relative(posix.dirname(importer), moved(name, target.default ?? target))
}

/**
 * The fields of the root's `package.json` that follow from the packages' own.
 *
 * @param {Package[]} packages
 */
export function rootFields(packages) {
  /** @param {(package_: Package) => Array<[string, unknown]>} entriesOf */
  const merged = (entriesOf) =>
    Object.fromEntries(packages.flatMap(entriesOf).sort(([a], [b]) => (a < b ? -1 : 1)))
  /** @type {(field: string) => (package_: Package) => Array<[string, unknown]>} */
  const movedField = (field) => (package_) =>
    Object.entries(moved(package_.name, package_.manifest[field] ?? {}))
  return {
    exports: merged((package_) =>
      movedField('exports')(package_).flatMap(([subpath, target]) => [
        [`./${package_.name}${subpath.slice(1)}`, target],
        ...(package_.name === MAIN ? [[subpath, target]] : [])
      ])
    ),
    imports: merged(movedField('imports')),
    dependencies: merged(({manifest}) =>
      Object.entries(manifest.dependencies ?? {}).filter(([, range]) => !/^workspace:/.test(range))
    )
  }
}

/**
 * A path, or a map of paths, of the package `name`, as it stands in the root.
 *
 * @param {string} name
 * @param {any} target
 * @returns {any}
 */
function moved(name, target) {
  if (typeof target === 'string') return target.replace(/^\.\/dist\//, `./dist/${name}/`)
  return Object.fromEntries(Object.entries(target).map(([key, path]) => [key, moved(name, path)]))
}
