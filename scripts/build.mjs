// Builds the JavaScript of the named packages, or of all.
import {bundle} from './lib/bundle.mjs'
import {readPackages} from './lib/workspace.mjs'

const names = process.argv.slice(2)
await Promise.all(
  readPackages()
    .filter(({name}) => names.length === 0 || names.includes(name))
    .map(bundle)
)
