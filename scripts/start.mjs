// Renders the example paper, and says where it is.
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {main} from '../packages/bib-cli/dist/index.js'
import {root} from './lib/workspace.mjs'

const folder = join(root, 'examples/paper')
const output = join(folder, 'dist/paper.html')

process.exitCode = await main(['render', join(folder, 'paper.md'), '--standalone', '-o', output])
if (process.exitCode === 0)
  console.log(`\nRendered examples/paper/paper.md to\n${pathToFileURL(output)}`)
