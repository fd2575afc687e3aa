// Runs comparisons side by side and counts them.
import {availableParallelism} from 'node:os'

/** Calls `work` on each job, as many at a time as there are cores. */
export async function inParallel(jobs, work) {
  const queue = jobs[Symbol.iterator]()
  const worker = async () => {
    for (let job = queue.next(); !job.done; job = queue.next()) await work(job.value)
  }
  await Promise.all(Array.from({length: availableParallelism()}, worker))
}

export function createTally() {
  let passed = 0
  let failed = 0
  return {
    /** Counts one comparison, which failed if there is a `difference` to print. */
    record(name, difference) {
      if (difference) {
        failed++
        console.log(`${name}: ${difference}`)
      } else passed++
    },
    /** Prints the closing line. A run that compared nothing fails too. */
    finish() {
      console.log(`${passed} passed, ${failed} failed`)
      if (failed > 0 || passed === 0) process.exitCode = 1
    }
  }
}

/** Describes the first line on which two texts differ; nothing when they are the same. */
export function firstDifference(want, got) {
  if (want === got) return undefined
  const [wanted, found] = [want.split('\n'), got.split('\n')]
  let line = 0
  while (wanted[line] === found[line]) line++
  return `line ${line + 1}: want ${JSON.stringify(wanted[line])}, got ${JSON.stringify(found[line])}`
}
