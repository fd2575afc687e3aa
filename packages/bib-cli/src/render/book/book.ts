// Renders a folder of pages as a book with one list, to open from disk or to put on any server.
import {basename, join, posix, resolve} from 'node:path'
import {relativeInside, toSlashes} from 'bib-util/paths'
import type {Root} from 'hast'
import type {Options, SiteOptions} from 'remark-bibtex'
import {readSite} from 'remark-bibtex/site'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {type Io, identityOf} from '../../io/io.js'
import {printReport, splitByFile} from '../../report/text.js'
import {isUsersMistake, UsageError} from '../../usage-error.js'
import type {Request} from '../arguments.js'
import {protectSources, type Rendering, setText} from '../input.js'
import {defaultRoot, renderMarkdown} from '../markdown.js'
import {readClient, readStylesheet, toDocument} from '../standalone.js'
import {addressOf, FRONT_PAGE, htmlNameOf} from './addresses.js'
import {Links, SUPPORT_FOLDER} from './links.js'
import {type Chapter, contents, footer, header} from './navigation.js'

const STYLESHEET = `${SUPPORT_FOLDER}/style.css`
const CLIENT = `${SUPPORT_FOLDER}/client.js`

interface Page extends Chapter {
  /** Its file, named from the book's folder. A front page that we add has none. */
  source?: string
}

/** Exits with 1 when a page could not be rendered; the others are written all the same. */
export function renderBook(request: Request, io: Io): number {
  const {path: folder, output} = request
  if (request.list === undefined || output === undefined || output === '-') {
    throw new UsageError(
      `\`${folder}\` is a folder; name a file in it, or make a book of it with \`--list references.md -o out\``
    )
  }
  const root = request.options.root ?? defaultRoot(resolve(folder))
  const site = toSite(request, request.list)
  const options: Options = {...request.options, root, site}
  io.progress.update('Reading the pages')
  let pages: Page[]
  try {
    pages = listPages(options, folder)
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    io.tell(`bib: ${error.reason}\n`)
    return 1
  }
  // By its name alone, the list would stand among the chapters.
  const isList = ({source, name}: Page) => source === site.list && name !== FRONT_PAGE
  if (!site.pages) pages.sort((a, b) => Number(isList(a)) - Number(isList(b)))
  const sources = pages.flatMap(({source}) => source ?? [])
  for (const source of sources) io.protect(join(folder, source))
  const links = new Links(folder, root, sources)
  const front = pages.find(({name}) => name === FRONT_PAGE) as Page
  const list = pages.find(({source}) => source === site.list) ?? front
  const files: VFile[] = []
  let isWhole = true
  for (const [index, page] of pages.entries()) {
    io.progress.update('Writing the pages', index, pages.length)
    const {name, source, title} = page
    const file = new VFile({path: join(folder, source ?? name)})
    files.push(file)
    const mendLinks = () => (tree: Root) => links.mend(tree, source ?? name, file)
    const rendering = source ? tryRender(file, {...request, options}, mendLinks, io) : {value: ''}
    if (!rendering) {
      isWhole = false
      continue
    }
    const value =
      rendering.value + (page === front ? contents(pages.filter((each) => each !== front)) : '')
    const script = request.client
      ? `<script defer src="${addressOf(CLIENT, name)}"></script>\n`
      : ''
    const frame = {
      head: `<link rel="stylesheet" href="${addressOf(STYLESHEET, name)}">\n${script}`,
      before: header(front, list, name),
      after: footer(pages[index - 1], pages[index + 1], name)
    }
    io.write(join(output, name), toDocument({...rendering, value, title}, frame))
  }
  printReport(splitByFile(files), io, {quiet: true})
  copyAssets(links, output, io)
  io.write(join(output, STYLESHEET), readStylesheet({isBook: true}))
  if (request.client) io.write(join(output, CLIENT), readClient())
  const messages = files.flatMap((file) => file.messages)
  return isWhole && !messages.some(({ruleId}) => ruleId === 'unreadable-page') ? 0 : 1
}

function toSite({path: folder, pages}: Request, list: string): SiteOptions {
  // A shell completes the list's name from the working folder.
  const inFolder = identityOf(resolve(folder, list)) ? resolve(folder, list) : list
  const name = identityOf(inFolder) && relativeInside(folder, inFolder)
  if (!name) {
    throw new UsageError(
      `there is no page \`${list}\` in \`${folder}\`; make one, with a heading for the list`
    )
  }
  return {
    folder,
    pages,
    list: toSlashes(name),
    url: (_, {file, from}) => addressOf(htmlNameOf(file), from)
  }
}

/** The pages in reading order, one of them the front page. */
function listPages(options: Options, folder: string): Page[] {
  const pages = new Map<string, Page>()
  for (const {file: source, title} of readSite(options)?.pages ?? []) {
    const name = htmlNameOf(source)
    // Many disks do not tell names by their case.
    const other = pages.get(name.toLowerCase())
    if (other)
      throw new UsageError(
        `\`${other.source}\` and \`${source}\` would both be \`${name}\`; rename one`
      )
    pages.set(name.toLowerCase(), {name, source, title: title ?? posix.parse(source).name})
  }
  const front = pages.get(FRONT_PAGE)
  if (front) return [...pages.values()]
  return [{name: FRONT_PAGE, title: basename(resolve(folder))}, ...pages.values()]
}

function tryRender(
  file: VFile,
  request: Request,
  mendLinks: () => (tree: Root) => void,
  io: Io
): Rendering | undefined {
  try {
    setText(file, io.read(file.path), request)
    return renderMarkdown(file, request, [mendLinks])
  } catch (error) {
    if (isUsersMistake(error))
      file.message(error.message, {ruleId: 'not-read', source: 'bib-cli'}).fatal = true
    else if (!(error instanceof VFileMessage)) throw error
    return undefined
  } finally {
    protectSources(file, request, io)
  }
}

function copyAssets({assets}: Links, output: string, io: Io): void {
  for (const path of assets.values()) io.protect(path)
  for (const [name, path] of assets) {
    io.progress.update(`Copying ${name}`)
    const copy = join(output, name)
    // The book may be written into its own folder.
    if (identityOf(copy) !== identityOf(path)) io.write(copy, io.read(path))
  }
}
