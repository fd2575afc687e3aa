import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {inFolder, run} from '../../../test/conformance/lib/programs.mjs'

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))

/** Calls `work` in a new folder that holds `files`, with ways to run `bib` there and read a file. */
export function inProject(files, work) {
  return inFolder({}, (cwd) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), {recursive: true})
      writeFileSync(join(cwd, name), content)
    }
    return work({
      bib: (line, input) =>
        run(process.execPath, [bin, ...(Array.isArray(line) ? line : line.split(' '))], {
          cwd,
          input
        }),
      path: (name) => join(cwd, name),
      read: (name, encoding = 'utf8') => readFileSync(join(cwd, name), encoding)
    })
  })
}
