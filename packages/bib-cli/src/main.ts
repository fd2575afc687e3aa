import {readFileSync} from 'node:fs'
import {UsageError} from './usage-error.js'

interface Command {
  run(args: string[]): number | Promise<number>
}

/** Loaded on demand, so that `bib bibtex` does not pay for the Markdown pipeline. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['render', () => import('./render/command.js')],
  ['bibtex', () => import('#bibtex-command')],
  ['lint', () => import('./lint/command.js')],
  ['format', () => import('./format/command.js')]
])

const HELP = `Usage: bib <command> [options]

Commands:
  render FILE     turn a .md, .bib or .bbl file into HTML
  bibtex JOB      do the work of the bibtex program for JOB.aux
  lint FILES      report faults in .bib files, and mend them with --fix
  format FILES    lay out .bib files

Run \`bib <command> --help\` for a command's options.
`

/** Runs the `bib` command with the given arguments, and gives its exit status. */
export async function main([name, ...args]: string[]): Promise<number> {
  try {
    return await dispatch(name, args)
  } catch (error) {
    if (!isUsersMistake(error)) throw error
    process.stderr.write(`bib: ${error.message}\n`)
    return 2
  }
}

async function dispatch(name: string | undefined, args: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`name a command\n\n${HELP.trimEnd()}`)
  if (name === '--help' || name === '-h' || name === 'help') {
    process.stdout.write(HELP)
    return 0
  }
  if (name === '--version' || name === '-v') {
    const manifest = readFileSync(new URL(import.meta.resolve('#manifest')), 'utf8')
    process.stdout.write(`${JSON.parse(manifest).version}\n`)
    return 0
  }
  const load = COMMANDS.get(name)
  if (!load) {
    throw new UsageError(`unknown command \`${name}\`; use ${[...COMMANDS.keys()].join(', ')}`)
  }
  return (await load()).run(args)
}

/** Bad flags and failed system calls (a missing folder, no permission) are no bugs of ours. */
function isUsersMistake(error: unknown): error is Error {
  if (!(error instanceof Error)) return false
  const {code, syscall} = error as NodeJS.ErrnoException
  return error instanceof UsageError || syscall !== undefined || /^ERR_PARSE_ARGS_/.test(code ?? '')
}
