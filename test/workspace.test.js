import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {rootFields} from '../scripts/lib/root-package.mjs'
import {specifiersOf, splitSpecifier} from '../scripts/lib/specifiers.mjs'
import {readManifest, readPackages, root} from '../scripts/lib/workspace.mjs'

const packages = readPackages()

function importedPackages(folder) {
  const specifiers = readdirSync(join(folder, 'dist'), {recursive: true})
    .filter((file) => /\.(c?js|d\.ts)$/.test(file))
    .flatMap((file) => specifiersOf(readFileSync(join(folder, 'dist', file), 'utf8')))
    .filter((specifier) => !/^(\.|#|node:)/.test(specifier))
  return new Set(specifiers.map((specifier) => splitSpecifier(specifier).name))
}

test('the root package.json follows the packages (if not, run scripts/sync-manifest.mjs)', () => {
  const manifest = readManifest(root)
  for (const [field, value] of Object.entries(rootFields(packages))) {
    expect(manifest[field], field).toEqual(value)
  }
})

describe.each(packages)('$name', ({folder, manifest}) => {
  test('declares all that it imports', {tags: ['built']}, () => {
    const declared = [manifest.name, ...Object.keys(manifest.dependencies ?? {})].map((name) =>
      name.replace('@types/', '')
    )
    expect([...importedPackages(folder)].filter((name) => !declared.includes(name))).toEqual([])
  })

  test('has the version of the root', () => {
    expect(manifest.version).toBe(readManifest(root).version)
  })
})
