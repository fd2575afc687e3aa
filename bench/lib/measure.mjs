import {execFileSync, spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

/** The milliseconds that `work` takes. */
export function time(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** The same for a process. A shell times it, since this large one takes a while to fork. */
export function timeProcess(command, cwd) {
  const script = 'TIMEFORMAT=%3R; time "$@" >/dev/null 2>&1'
  const {stderr} = spawnSync('bash', ['-c', script, 'bash', ...command], {cwd, encoding: 'utf8'})
  return Number(stderr.replace(/\D/g, ''))
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

/**
 * The median of each sampler's figures. They take turns, so that a slow spell of the machine
 * falls on all of them alike.
 */
export function medians(samplers, {rounds, warmUp = 0}) {
  const samples = Array.from({length: warmUp + rounds}, () => samplers.map((sample) => sample()))
  return samplers.map((_, index) => median(samples.slice(warmUp).map((round) => round[index])))
}

/** Runs `probes/<name>.mjs` in a new process, where nothing is warm, and gives what it reports. */
export function probe(name, args, cwd) {
  const script = fileURLToPath(new URL(`../probes/${name}.mjs`, import.meta.url))
  return JSON.parse(execFileSync(process.execPath, [script, ...args.map(String)], {cwd}))
}

/** Ends a probe: reports its figures and the process's peak memory. */
export function report(figures) {
  console.log(JSON.stringify({...figures, megabytes: process.resourceUsage().maxRSS / 1024}))
}
