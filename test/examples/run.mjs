// Checks the examples as a user would meet them: copied out, installed from the packed tarball,
// built for production and opened in Chromium.
//
//   run.mjs [--keep FOLDER] [NAME…]
//
// NAME is a file in checks/; the default is all. --keep works in FOLDER and leaves it there.
import {cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {root} from '../../scripts/lib/workspace.mjs'
import {createTally, inParallel} from '../conformance/lib/tally.mjs'
import {checker, npmInstall, packRoot} from '../lib/commands.mjs'

const {values, positionals} = parseArgs({allowPositionals: true, options: {keep: {type: 'string'}}})
const all = readdirSync(new URL('checks', import.meta.url)).map((file) => basename(file, '.mjs'))
const scratch = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'examples-'))
const tally = createTally()

mkdirSync(scratch, {recursive: true})
const tarball = join(scratch, await packRoot(scratch))

await inParallel(positionals.length > 0 ? positionals : all, async (name) => {
  const {
    default: checkExample,
    example = name,
    packages = []
  } = await import(`./checks/${name}.mjs`)
  const folder = join(scratch, 'examples', name)
  const check = checker(tally, name)
  const installed = await check('installs', () => {
    rmSync(join(folder, 'node_modules/unified-bibtex'), {recursive: true, force: true})
    cpSync(join(root, 'examples', example), folder, {
      recursive: true,
      filter: (path) => basename(path) !== 'node_modules'
    })
    return npmInstall(folder, tarball, ...packages)
  })
  if (installed) await checkExample({folder, check})
})

if (!values.keep) rmSync(scratch, {recursive: true})
tally.finish()
