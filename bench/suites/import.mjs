// Importing the plugin in a new process.
import {medians, probe} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

/** What every user has loaded too. Both plugins share some of its modules. */
const PIPELINE = ['unified', 'remark-parse', 'remark-rehype']

function race(work, earlier) {
  const samplers = ['rehype-citation', 'remark-bibtex'].map(
    (name) => () => probe('import', [name, ...earlier]).milliseconds
  )
  const [theirs, ours] = medians(samplers, {rounds: 15, warmUp: 1})
  return {work, theirs, ours, atLeast: 4}
}

export default function importSuite() {
  printRace('Start-up', 'rehype-citation', [
    race('import, alone', []),
    race('import, after unified and remark', PIPELINE)
  ])
}
