// Keeps the promise of the last release: builds that commit, and compares it with this one.
//
//   node test/conformance/release/run.mjs [FOLDER]
//
// FOLDER is a checkout of the release that is built already. Without it, the repository's history
// must reach back to the release.
import {resolve} from 'node:path'
import {root} from '../../../scripts/lib/workspace.mjs'
import {succeed} from '../../lib/commands.mjs'
import {inFolder} from '../lib/programs.mjs'
import {createTally} from '../lib/tally.mjs'
import {compareNames} from './names.mjs'
import {comparePages} from './pages.mjs'

const RELEASE = '4aebb5c'

const tally = createTally()

async function compareWith(released) {
  await compareNames(tally, released, root)
  await comparePages(tally, released, root)
}

if (process.argv[2]) await compareWith(resolve(process.argv[2]))
else {
  await inFolder({}, async (cwd) => {
    await succeed(['git', 'archive', '--output', resolve(cwd, 'release.tar'), RELEASE], {cwd: root})
    await succeed(['tar', '-xf', 'release.tar'], {cwd})
    await succeed([process.execPath, 'scripts/setup.mjs'], {cwd})
    await compareWith(cwd)
  })
}
tally.finish()
