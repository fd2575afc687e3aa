// Installs the workspace and builds it, given nothing but Node and npm.
import {spawnSync} from 'node:child_process'
import {PNPM, root} from './lib/workspace.mjs'

const install = [...PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false']
// On Windows `npx` is a batch file, which only a shell can start.
const {status} = spawnSync(install.join(' '), {cwd: root, shell: true, stdio: 'inherit'})
if (status !== 0) process.exit(status ?? 1)

await import('./build.mjs')
