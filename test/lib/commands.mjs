// Commands for the checks that install the project as a user does.
import {readManifest, root} from '../../scripts/lib/workspace.mjs'
import {run} from '../conformance/lib/programs.mjs'

const TIMEOUT_MS = 600_000

/** Runs a command that must succeed, and gives all that it printed. */
export async function succeed([command, ...args], options) {
  const {status, stdout, stderr} = await run(command, args, {timeout: TIMEOUT_MS, ...options})
  if (status === 0) return stdout + stderr
  throw new Error(`\`${[command, ...args].join(' ')}\` gave ${status}\n${stdout}${stderr}`)
}

/** Packs the root package into `folder`, and gives the tarball's name. */
export async function packRoot(folder) {
  await succeed(['npm', 'pack', '--pack-destination', folder], {cwd: root})
  const {name, version} = readManifest(root)
  return `${name}-${version}.tgz`
}

export function npmInstall(cwd, ...specs) {
  return succeed(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], {cwd})
}

/** A function that runs one named check, counts it in `tally`, and says whether it passed. */
export function checker(tally, subject) {
  return async (name, work) => {
    const start = Date.now()
    try {
      await work()
      console.log(`ok ${subject}: ${name} (${Math.round((Date.now() - start) / 1000)} s)`)
      tally.record(name)
      return true
    } catch (error) {
      tally.record(`FAILED ${subject}: ${name}`, error.stack ?? String(error))
      return false
    }
  }
}
