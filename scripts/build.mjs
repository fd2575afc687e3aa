// build.mjs            builds every package with its types, then the root package
// build.mjs PACKAGE…   rebuilds only the JavaScript of those, which takes a moment
import {bundle} from './lib/bundle.mjs'
import {emitDeclarations} from './lib/declarations.mjs'
import {assembleRoot} from './lib/root-package.mjs'
import {readPackages} from './lib/workspace.mjs'

const packages = readPackages()
const names = process.argv.slice(2)

if (names.length > 0) {
  const unknown = names.find((name) => !packages.some((package_) => package_.name === name))
  if (unknown) throw new Error(`There is no packages/${unknown}`)
  const stale = packages.filter(
    ({name, manifest}) => names.includes(name) || manifest.selfContained
  )
  await Promise.all(stale.map(bundle))
} else {
  await Promise.all(packages.map(bundle))
  emitDeclarations(packages)
  assembleRoot(packages)
}
