import {readFileSync} from 'node:fs'
import {Io} from './io/io.js'
import {isUsersMistake, UsageError} from './usage-error.js'

interface Command {
  run(args: string[], io: Io): number | Promise<number>
}

/** Loaded on demand, so that `bib bibtex` does not pay for the Markdown pipeline. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['render', () => import('./render/command.js')],
  ['bibtex', () => import('#bibtex-command')],
  ['lint', () => import('./lint/command.js')],
  ['format', () => import('./format/command.js')],
  ['extract', () => import('./extract/command.js')],
  ['style', () => import('./style/command.js')]
])

const HELP = `Usage: bib <command> [options]

Commands:
  render FILE     turn a .md, .bib or .bbl file into HTML
  bibtex JOB      do the work of the bibtex program for JOB.aux
  lint FILES      report faults in .bib files, and mend them with --fix
  format FILES    lay out .bib files
  extract FILES   write a .bib of the entries that pages cite
  style [NAME]    list the built-in styles, or print one

Run \`bib <command> --help\` for a command's options.
`

/** Runs the `bib` command with the given arguments, and gives its exit status. */
export async function main([name, ...args]: string[]): Promise<number> {
  const io = new Io()
  try {
    return await dispatch(name, args, io)
  } catch (error) {
    if (!isUsersMistake(error)) throw error
    try {
      io.tell(`bib: ${error.message}\n`)
    } catch {
      // Standard error is what failed, so only the status can tell.
    }
    return 2
  } finally {
    io.progress.clear()
  }
}

async function dispatch(name: string | undefined, args: string[], io: Io): Promise<number> {
  if (name === undefined) throw new UsageError(`name a command\n\n${HELP.trimEnd()}`)
  if (name === '--help' || name === '-h' || name === 'help') {
    io.print(HELP)
    return 0
  }
  if (name === '--version' || name === '-v') {
    const manifest = readFileSync(new URL(import.meta.resolve('#manifest')), 'utf8')
    io.print(`${JSON.parse(manifest).version}\n`)
    return 0
  }
  const load = COMMANDS.get(name)
  if (!load) {
    throw new UsageError(`unknown command \`${name}\`; use ${[...COMMANDS.keys()].join(', ')}`)
  }
  return (await load()).run(args, io)
}
