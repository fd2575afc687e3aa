import {dirname, resolve} from 'node:path'
import {lowerAscii, SourceText, toByteString} from 'bib-parse/exact'
import type {Io} from '../io/io.js'
import {readIfPossible, readInput, readStyle, toText} from './files.js'
import type {Transcript} from './transcript.js'

/** What the `.aux` files ask for. */
export interface Job {
  /** Byte strings, in order of citation. */
  citations: string[]
  databases: {path: string; value: Uint8Array}[]
  style: {path: string; value: Uint8Array | string} | undefined
}

/** BibTeX sees a command only at the very start of a line. */
const COMMAND = /(?<=^|[\r\n])\\(citation|bibdata|bibstyle|@input)\{([^\r\n]*)/g
const DEEPEST_INPUT = 20

/** A complaint that ends a command. `offset` is counted from the start of its argument. */
class AuxFault extends Error {
  readonly offset: number

  constructor(words: string, offset: number) {
    super(words)
    this.offset = offset
  }
}

interface Item {
  text: string
  end: number
}

/** Reads a job's `.aux` files as BibTeX does, and opens the files that they name. */
export class AuxReader {
  readonly #job: Job = {citations: [], databases: [], style: undefined}
  readonly #transcript: Transcript
  readonly #path: string
  readonly #io: Io
  readonly #commands = new Set<string>()
  readonly #auxNames = new Set<string>()
  readonly #databaseNames = new Set<string>()
  /** The first spelling of each key, by its lower case. */
  readonly #spellings = new Map<string, string>()

  constructor(path: string, transcript: Transcript, io: Io) {
    this.#io = io
    this.#path = path
    this.#transcript = transcript
  }

  async read(bytes: Uint8Array): Promise<Job> {
    const name = toByteString(this.#path)
    const {citations, databases} = this.#job
    this.#auxNames.add(name)
    this.#transcript.progress(`The top-level auxiliary file: ${name}\n`)
    await this.#readFile(bytes, name, 0)
    this.#require('citation', 'commands', citations.length > 0, 'cite keys')
    this.#require('bibdata', 'command', databases.length > 0, 'database files')
    this.#require('bibstyle', 'command', this.#job.style !== undefined, 'style file')
    return this.#job
  }

  #require(command: string, noun: string, fruitful: boolean, fruit: string): void {
    if (fruitful) return
    const lack = this.#commands.has(command) ? fruit : `\\${command} ${noun}`
    this.#transcript.error(`I found no ${lack}---while reading file ${toByteString(this.#path)}\n`)
  }

  async #readFile(bytes: Uint8Array, name: string, level: number): Promise<void> {
    const source = new SourceText(toByteString(bytes), name)
    for (const {0: line, 1: command = '', 2: rest = '', index} of source.text.matchAll(COMMAND)) {
      try {
        await this.#perform(command, rest.replace(/(?<![ \t])[ \t]+$/, ''), level)
      } catch (error) {
        if (!(error instanceof AuxFault)) throw error
        const offset = index + line.length - rest.length + error.offset
        const place = `---${source.where(offset)}\n${source.echo(offset)}`
        this.#transcript.error(
          `${error.message}${place}I'm skipping whatever remains of this command\n`
        )
      }
    }
  }

  async #perform(command: string, argument: string, level: number): Promise<void> {
    if (command.startsWith('bib') && this.#commands.has(command)) {
      throw new AuxFault(`Illegal, another \\${command} command`, -1)
    }
    this.#commands.add(command)
    const isList = command === 'citation' || command === 'bibdata'
    for (const item of items(argument, isList ? /[^,} \t]*/y : /[^} \t]*/y)) {
      if (command === 'citation') this.#cite(item)
      else if (command === 'bibdata') this.#openDatabase(item)
      else if (command === 'bibstyle') await this.#openStyle(item)
      else await this.#input(item, level + 1)
    }
  }

  #cite({text: key, end}: Item): void {
    const earlier = this.#spellings.get(lowerAscii(key))
    if (earlier === undefined) {
      this.#spellings.set(lowerAscii(key), key)
      this.#job.citations.push(key)
    } else if (key === '*') throw new AuxFault('Multiple inclusions of entire database\n', end)
    else if (earlier !== key) {
      throw new AuxFault(`Case mismatch error between cite keys ${key} and ${earlier}\n`, end)
    }
  }

  #openDatabase({text, end}: Item): void {
    const name = text.endsWith('.bib') ? text : `${text}.bib`
    if (this.#databaseNames.has(text)) {
      throw new AuxFault(`This database file appears more than once: ${name}\n`, end)
    }
    this.#databaseNames.add(text)
    const value = readInput(toText(text), '.bib', this.#io)
    if (!value) throw new AuxFault(`I couldn't open database file ${name}\n`, end)
    this.#job.databases.push({path: toText(name), value})
  }

  async #openStyle({text, end}: Item): Promise<void> {
    const value = await readStyle(toText(text), this.#io)
    if (value === undefined) throw new AuxFault(`I couldn't open style file ${text}.bst\n`, end)
    this.#job.style = {path: `${toText(text)}.bst`, value}
    this.#transcript.progress(`The style file: ${text}.bst\n`)
  }

  async #input({text: name, end}: Item, level: number): Promise<void> {
    if (level >= DEEPEST_INPUT) throw new AuxFault('Auxiliary files are nested too deep\n', end)
    if (!name.endsWith('.aux')) throw new AuxFault(`${name} has a wrong extension`, end)
    if (this.#auxNames.has(name)) throw new AuxFault(`Already encountered file ${name}\n`, end)
    this.#auxNames.add(name)
    const path = toText(name)
    const bytes =
      readIfPossible(path, this.#io) ?? readIfPossible(resolve(dirname(this.#path), path), this.#io)
    if (!bytes) throw new AuxFault(`I couldn't open auxiliary file ${name}\n`, end)
    this.#transcript.log += `A level-${level} auxiliary file: ${name}\n`
    await this.#readFile(bytes, name, level)
  }
}

/** The items of an argument, one at a time, so that those before a fault still count. */
function* items(argument: string, item: RegExp): Generator<Item> {
  for (let end = -1; argument[end] !== '}'; ) {
    item.lastIndex = end + 1
    const [text = ''] = item.exec(argument) ?? []
    end = item.lastIndex
    const next = argument[end]
    if (next === undefined) throw new AuxFault('No "}"', end)
    if (next === ' ' || next === '\t') throw new AuxFault('White space in argument', end)
    if (next === '}' && end + 1 < argument.length) throw new AuxFault('Stuff after "}"', end)
    yield {text, end}
  }
}
