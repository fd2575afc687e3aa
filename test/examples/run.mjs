// Checks the examples as a user would meet them: copied out, installed from the packed tarball,
// built for production and opened in Chromium.
//
//   run.mjs [--keep FOLDER] [NAME…]
//
// NAME is a file in checks/; the default is all. --keep works in FOLDER and leaves it there.
//
// A check exports a function, and may export `example` (a folder in examples/; by default its own
// name, or `null`), `fixtures` (folders in fixtures/ to lay over that) and `packages` to install.
import {cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {root} from '../../scripts/lib/workspace.mjs'
import {createTally, inParallel} from '../conformance/lib/tally.mjs'
import {checker, npmInstall, packRoot} from '../lib/commands.mjs'

const {values, positionals} = parseArgs({allowPositionals: true, options: {keep: {type: 'string'}}})
const all = readdirSync(new URL('checks', import.meta.url)).map((file) => basename(file, '.mjs'))
const unknown = positionals.find((name) => !all.includes(name))
if (unknown) throw new Error(`There is no check ${unknown}; there are ${all.join(', ')}`)
const names = positionals.length > 0 ? positionals : all
const scratch = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'examples-'))
const tally = createTally()

mkdirSync(scratch, {recursive: true})
const tarball = join(scratch, await packRoot(scratch))

await inParallel(names, async (name) => {
  const {
    default: checkExample,
    example = name,
    fixtures = [],
    packages = []
  } = await import(`./checks/${name}.mjs`)
  const folder = join(scratch, 'examples', name)
  const check = checker(tally, name)
  const sources = [
    ...(example ? [join(root, 'examples', example)] : []),
    ...fixtures.map((fixture) => join(root, 'test/examples/fixtures', fixture))
  ]
  const installed = await check('installs', () => {
    clear(folder)
    for (const source of sources) {
      cpSync(source, folder, {recursive: true, filter: (path) => basename(path) !== 'node_modules'})
    }
    return npmInstall(folder, tarball, ...packages)
  })
  if (installed) await checkExample({folder, check})
})

/** Of a folder that was kept, only the framework stays. */
function clear(folder) {
  mkdirSync(folder, {recursive: true})
  const stale = readdirSync(folder).filter((name) => name !== 'node_modules')
  for (const name of [...stale, 'node_modules/unified-bibtex']) {
    rmSync(join(folder, name), {recursive: true, force: true})
  }
}

if (!values.keep) rmSync(scratch, {recursive: true})
tally.finish()
