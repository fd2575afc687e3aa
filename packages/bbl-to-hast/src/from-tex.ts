import type {ElementContent} from 'hast'
import {takeOutput} from './bibliography/items.js'
import {applyHooks} from './hooks.js'
import {Job} from './job.js'
import type {TexOptions} from './options.js'
import type {TexMessage} from './reporter.js'
import {prepare, runUpTo, settle, startEngine} from './run.js'

/** A piece of TeX, rendered. */
export interface Fragment {
  children: ElementContent[]
  messages: TexMessage[]
}

/** Expands one field, such as an abstract or a name, into phrasing content. */
export function fromTex(text: string, options: TexOptions = {}): Fragment {
  const source = prepare(text, options)
  const job = new Job(source, options)
  job.reporter.enter(options.entry)
  job.isFragment = true
  const tex = startEngine(job, 0)
  job.lexer.inEntry = true
  if (!job.stopped) runUpTo(tex, source.length)
  settle(tex)
  return {children: applyHooks(takeOutput(tex), options), messages: job.reporter.messages}
}
