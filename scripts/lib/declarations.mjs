import {execFileSync} from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {dirname, join, posix} from 'node:path'
import {rewriteSpecifiers, specifiersOf} from './specifiers.mjs'
import {publicFiles, readManifest, root} from './workspace.mjs'

/**
 * Puts in each `dist/` the declarations that its public ones reach.
 * One run of the compiler serves all packages, and needs no links between them.
 *
 * @param {import('./workspace.mjs').Package[]} packages
 */
export function emitDeclarations(packages) {
  const output = mkdtempSync(join(tmpdir(), 'declarations-'))
  try {
    const flags = '--noEmit false --noCheck --declaration --emitDeclarationOnly --rootDir packages'
    execFileSync(process.execPath, [compilerPath(), ...flags.split(' '), '--outDir', output], {
      cwd: root,
      stdio: 'inherit'
    })
    for (const {name, folder, manifest} of packages) {
      // These are typed against the DOM, apart from the rest, and export nothing.
      for (const file of manifest.browserScripts ?? []) {
        writeFileSync(join(output, name, 'src', file.replace(/\.js$/, '.d.ts')), 'export {}\n')
      }
      const entries = publicFiles(manifest).filter((file) => file.endsWith('.d.ts'))
      copyReachable(entries, join(output, name, 'src'), join(folder, 'dist'))
    }
  } finally {
    rmSync(output, {recursive: true})
  }
}

function compilerPath() {
  const folder = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))
  return join(folder, readManifest(folder).bin.tsc)
}

/**
 * @param {string[]} entries
 * @param {string} from
 * @param {string} to
 */
function copyReachable(entries, from, to) {
  // Like its code, the private package's types go into each package that uses them.
  cpSync(join(from, '../../bib-util/src'), join(from, 'bib-util'), {recursive: true})
  const files = new Set(entries)
  for (const file of files) {
    const code = rewriteSpecifiers(readFileSync(join(from, file), 'utf8'), (specifier) =>
      specifier === 'bib-util'
        ? `./${posix.relative(posix.dirname(file), 'bib-util/index.js')}`
        : specifier
    )
    mkdirSync(dirname(join(to, file)), {recursive: true})
    writeFileSync(join(to, file), code)
    for (const specifier of specifiersOf(code)) {
      const target = posix.join(posix.dirname(file), specifier.replace(/\.js$/, '.d.ts'))
      if (specifier.startsWith('.') && existsSync(join(from, target))) files.add(target)
    }
  }
}
