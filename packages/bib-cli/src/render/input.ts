// What the renderers of all kinds of input share.
import {existsSync, realpathSync} from 'node:fs'
import {decode} from 'bib-parse'
import {Lines} from 'bib-util'
import type {VFile} from 'vfile'
import type {Io} from '../io/io.js'
import type {Request} from './arguments.js'

/** An input, rendered. Each renderer leaves its messages on the file. */
export interface Rendering {
  value: string
  /** For a whole page: what front matter says of it. */
  title?: string | undefined
  language?: string | undefined
  /** The text of the page's own top heading. */
  heading?: string | undefined
}

/** Gives a file its text, and says so if the encoding was a doubtful guess. */
export function setText(file: VFile, bytes: Uint8Array, {options}: Request): void {
  const {text, doubt} = decode(bytes)
  file.value = text
  if (!doubt) return
  const place = new Lines(text).position(doubt.start, doubt.end)
  file[options.strict ? 'fail' : 'message'](doubt.reason, {
    place,
    ruleId: doubt.ruleId,
    source: 'bib-parse'
  })
}

/** A page that cites nothing reads no database, and yet a database is no place for the output. */
export function protectSources(file: VFile, {options, output = ''}: Request, io: Io): void {
  const named = [options.bibliography ?? [], options.style ?? [], file.data.bibtex?.files ?? []]
  for (const path of named.flat()) io.protect(path)
  if (existsSync(output) && /\.(?:bib|bst)$/i.test(realpathSync(output))) io.protect(output)
}
