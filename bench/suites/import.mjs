// Importing the plugin in a new process.
import {medians, probe} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

export default function importSuite() {
  const samplers = ['rehype-citation', 'remark-bibtex'].map(
    (name) => () => probe('import', [name]).milliseconds
  )
  const [theirs, ours] = medians(samplers, {rounds: 15, warmUp: 1})
  printRace('Start-up', 'rehype-citation', [{work: 'import', theirs, ours, atLeast: 4}])
}
