// Runs the reference programs.
import {execFile, execFileSync} from 'node:child_process'
import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

/** Runs a program with no shell. `status` is its exit code, or `'timeout'`. */
export function run(command, args, {input, ...options} = {}) {
  return new Promise((resolve, reject) => {
    const settings = {encoding: 'utf8', timeout: 120_000, maxBuffer: 2 ** 30, ...options}
    const child = execFile(command, args, settings, (error, stdout, stderr) => {
      if (error?.code === 'ENOENT') reject(new Error(`${command} is not installed`))
      else resolve({status: error ? (error.killed ? 'timeout' : error.code) : 0, stdout, stderr})
    })
    // A program may exit without reading its input.
    child.stdin.on('error', () => {})
    child.stdin.end(input)
  })
}

/** The path of a file in the TeX installation. Throws when it has none. */
export function kpsewhich(fileName) {
  return execFileSync('kpsewhich', [fileName], {encoding: 'utf8'}).trim()
}

/** Calls `work` with a new folder that holds `files` (name to content), then removes the folder. */
export async function inFolder(files, work) {
  const folder = mkdtempSync(join(tmpdir(), 'unified-bibtex-'))
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
    return await work(folder)
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}

/** The files of a BibTeX job named `job`, from the contents of a database and a style. */
export function jobFiles({bib, style, cite = ['*']}) {
  const citations = cite.map((key) => `\\citation{${key}}\n`).join('')
  return {
    'job.aux': `${citations}\\bibdata{refs}\n\\bibstyle{style}\n`,
    'refs.bib': bib,
    'style.bst': style
  }
}

/** Runs real BibTeX (or `command`) on a job. `bbl` is bytes, and `log` is read as Latin-1. */
export function bibtex(job, [command, ...args] = ['bibtex']) {
  return inFolder(jobFiles(job), async (cwd) => {
    const {status, stdout} = await run(command, [...args, 'job'], {cwd, encoding: 'latin1'})
    const output = join(cwd, 'job.bbl')
    return {status, log: stdout, bbl: existsSync(output) ? readFileSync(output) : undefined}
  })
}
