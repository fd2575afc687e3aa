import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {STANDARD_INPUT} from '../io/find-files.js'
import type {Io} from '../io/io.js'
import {printReport, splitByFile} from '../report/text.js'
import {HELP, type Request, readArguments} from './arguments.js'
import {renderBbl, renderBib} from './bibliography.js'
import {renderBook} from './book/book.js'
import {protectSources, type Rendering, setText} from './input.js'
import {renderMarkdown} from './markdown.js'
import {toStandalone} from './standalone.js'

const PHASES = {style: 'Running the style', tex: 'Reading its TeX'}
const RENDERERS = {md: renderMarkdown, bib: renderBib, bbl: renderBbl}

/** `bib render`. Exits with 1 when the input could not be rendered. */
export async function run(args: string[], io: Io): Promise<number> {
  const request = readArguments(args)
  if (request === 'help') {
    io.print(HELP)
    return 0
  }
  request.options.onProgress = (phase, done, total) =>
    io.progress.update(PHASES[phase], done, total)
  if (request.isBook) return renderBook(request, io)
  const {path, output} = request
  const file = new VFile(path === STANDARD_INPUT ? undefined : {path})
  const rendering = render(
    file,
    path === STANDARD_INPUT ? await io.readStandardInput() : io.read(path),
    request
  )
  printReport(splitByFile([file]), io, {quiet: true})
  if (!rendering) return 1
  const value = request.standalone
    ? toStandalone(rendering, file.stem, request.client)
    : rendering.value
  protectSources(file, request, io)
  io.write(output, value === '' || value.endsWith('\n') ? value : `${value}\n`)
  return 0
}

function render(file: VFile, bytes: Uint8Array, request: Request): Rendering | undefined {
  try {
    setText(file, bytes, request)
    return RENDERERS[request.from](file, request)
  } catch (error) {
    // The reason is among the file's messages.
    if (error instanceof VFileMessage) return undefined
    throw error
  }
}
