// Measures unified-bibtex beside its peers, in one run, and prints the ratios.
//
//   npm run bench [-- SUITE…]
//
// SUITE is a file in suites/; the default is all. Needs TeX Live and an idle machine.
import {readdirSync} from 'node:fs'
import {cpus} from 'node:os'
import {basename} from 'node:path'
import {fileURLToPath} from 'node:url'
import {npmInstall} from '../test/lib/commands.mjs'

const all = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.mjs'))
const chosen = process.argv.slice(2)

await npmInstall(fileURLToPath(new URL('.', import.meta.url)), '--no-package-lock')
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of chosen.length > 0 ? chosen : all) {
  await (await import(`./suites/${name}.mjs`)).default()
}
