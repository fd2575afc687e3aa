import {mkdirSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {buffer} from 'node:stream/consumers'
import {decode} from 'bib-parse'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {createProgress} from '../progress.js'
import {UsageError} from '../usage-error.js'
import {HELP, type Request, readArguments} from './arguments.js'
import {renderBbl, renderBib} from './bibliography.js'
import {renderMarkdown} from './markdown.js'
import {printMessages} from './messages.js'
import {toDocument} from './standalone.js'

/** An input, rendered. Each renderer leaves its messages on the file. */
export interface Rendering {
  value: string
  /** For a whole page: what front matter says of it. */
  title?: string | undefined
  language?: string | undefined
  /** The text of the page's own top heading. */
  heading?: string | undefined
}

const PHASES = {style: 'Running the style', tex: 'Reading its TeX'}
const RENDERERS = {md: renderMarkdown, bib: renderBib, bbl: renderBbl}

/** `bib render`. Exits with 1 when the input could not be rendered. */
export async function run(args: string[]): Promise<number> {
  const request = readArguments(args)
  if (request === 'help') {
    process.stdout.write(HELP)
    return 0
  }
  const file = await readInput(request)
  const rendering = render(file, request)
  printMessages(file)
  if (!rendering) return 1
  const value = request.standalone ? toDocument(rendering, file) : rendering.value
  write(value === '' || value.endsWith('\n') ? value : `${value}\n`, request)
  return 0
}

async function readInput({path, output}: Request): Promise<VFile> {
  if (path === '-') return new VFile({value: decode(await buffer(process.stdin)).text})
  const stats = statSync(path, {throwIfNoEntry: false})
  if (!stats) throw new UsageError(`cannot find \`${path}\`; looked for ${resolve(path)}`)
  if (stats.isDirectory()) throw new UsageError(`\`${path}\` is a folder; name a file in it`)
  if (output !== undefined && resolve(output) === resolve(path)) {
    throw new UsageError(`the output would overwrite \`${path}\`; name another file`)
  }
  return new VFile({path, value: decode(readFileSync(path)).text})
}

function render(file: VFile, request: Request): Rendering | undefined {
  const progress = createProgress()
  const onProgress = (phase: keyof typeof PHASES, done: number, total: number): void =>
    progress.update(PHASES[phase], done, total)
  const options = {...request.options, onProgress}
  try {
    return RENDERERS[request.from](file, {...request, options})
  } catch (error) {
    // The reason is among the file's messages.
    if (error instanceof VFileMessage) return undefined
    throw error
  } finally {
    progress.clear()
  }
}

function write(value: string, {output}: Request): void {
  if (output === undefined) process.stdout.write(value)
  else {
    mkdirSync(dirname(output), {recursive: true})
    writeFileSync(output, value)
  }
}
