// A page's text. A host may hand over only a piece of what is on disk.
import {decode, defaultLimits} from 'bib-parse'
import {platform} from '#bibtex-platform'
import {splitFrontMatter} from '../settings/front-matter.js'
import {type PageFile, textOf} from './file.js'

/** What ends an excerpt in Docusaurus, Nuxt, Hugo, Starlight's blog and others. */
const EXCERPT_END =
  /<!--\s*(?:truncate|more|excerpt)\s*-->|\{\/\*\s*(?:truncate|more|excerpt)\s*\*\/\}/

export class PageSource {
  #handed: string | undefined
  #onDisk: {text: string | undefined} | undefined

  constructor(private readonly file: PageFile) {}

  /** What the host handed over. */
  get handed(): string {
    this.#handed ??= textOf(this.file)
    return this.#handed
  }

  /** The whole file, if it is on disk and the text that was handed over is from it. */
  get onDisk(): string | undefined {
    this.#onDisk ??= {text: this.#read()}
    return this.#onDisk.text
  }

  /** How many lines of the file come before that text: front matter that the host cut off. */
  get linesBefore(): number {
    const {onDisk, handed} = this
    const at = onDisk?.lastIndexOf(handed.trim()) ?? -1
    if (onDisk === undefined || at < 0) return 0
    const blankStart = handed.slice(0, handed.length - handed.trimStart().length)
    return onDisk.slice(0, at).split('\n').length - blankStart.split('\n').length
  }

  /** Whether the text stops where the file says that its excerpt ends. */
  get isExcerpt(): boolean {
    const marker = EXCERPT_END.exec(this.onDisk ?? '')
    if (!marker || EXCERPT_END.test(this.handed)) return false
    const before = splitFrontMatter(marker.input.slice(0, marker.index)).body
    const after = marker.input.slice(marker.index + marker[0].length).trim()
    // A host may take the comment out of a whole page, too.
    const isWhole = this.handed.trimEnd().endsWith(after)
    return !isWhole && lastLine(before) === lastLine(this.handed)
  }

  #read(): string | undefined {
    const {cwd, path} = this.file
    const {files} = platform
    if (!files || !path) return undefined
    let text: string
    try {
      text = readText(files.resolve(cwd, path))
    } catch {
      // Many a page has a path, and no file.
      return undefined
    }
    // Hosts change some lines before parsing, but hardly both of these.
    const ends = [/\S.*/.exec(this.handed)?.[0] ?? '', lastLine(this.handed)]
    return ends.some((line) => text.includes(line.trimEnd())) ? text : undefined
  }
}

/** @throws When the file cannot be read, or is too large to be a page. */
export function readText(path: string): string {
  const {files} = platform
  if (!files?.isFile(path)) throw new Error('there is no such file')
  if (files.stat(path).size > defaultLimits.fileSize) throw new Error('it is too large')
  return decode(files.read(path)).text.replace(/^\ufeff/, '')
}

function lastLine(text: string): string {
  const trimmed = text.trimEnd()
  return trimmed.slice(trimmed.lastIndexOf('\n') + 1)
}
