import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {splitSpecifier} from '../../scripts/lib/specifiers.mjs'
import {readPackages} from '../../scripts/lib/workspace.mjs'

/** A Vite plugin that reads the packages from `src/` where their manifests say `dist/`. */
export function sourcePlugin() {
  const packages = readPackages()
  return {
    name: 'packages-from-source',
    enforce: 'pre',
    resolveId(specifier) {
      const {name, subpath} = splitSpecifier(specifier)
      for (const {name: own, folder, manifest} of packages) {
        const target = own === name ? manifest.exports[subpath] : manifest.imports?.[specifier]
        const built = target?.node ?? target?.default ?? target
        if (!built) continue
        const source = join(folder, built.replace('./dist/', 'src/').replace(/\.js$/, '.ts'))
        if (existsSync(source)) return source
      }
    },
    load(path) {
      if (/\.(?:bst|tex)$/.test(path)) {
        return `export default ${JSON.stringify(readFileSync(path, 'utf8'))}`
      }
    }
  }
}
