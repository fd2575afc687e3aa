import type {ElementContent} from 'hast'
import type {Item} from '../model.js'
import {element, text, textOf} from '../nodes.js'
import type {Engine} from '../tex/engine.js'
import {Output} from '../tex/output.js'
import type {Labels} from './labels.js'
import {linkText} from './link-text.js'

/** Keeps a macro from making items without end. */
const itemCost = 50

/** What has been printed since the last call. */
export function takeOutput(tex: Engine): ElementContent[] {
  const content = tex.output.finish()
  tex.output = new Output(tex.budget)
  const {links} = tex.job
  for (const link of links.splice(0)) linkText(content, link)
  return content
}

/** Gives the text read so far to the open item or heading, or else to the blocks around the list. */
export function flushText(tex: Engine): void {
  const {job} = tex
  const content = takeOutput(tex)
  if (job.item) job.item.content = content
  else if (job.heading) job.heading = content
  else if (content.length > 0) {
    const blocks = job.items.length === 0 ? job.before : job.after
    blocks.push(element('p', {}, content))
  }
  job.item = undefined
}

export function startHeading(tex: Engine): void {
  flushText(tex)
  tex.job.heading = []
}

export function endList(tex: Engine): void {
  if (tex.isNested) return
  flushText(tex)
  tex.job.reporter.enter(undefined)
}

/** Ends the open item and starts another. `readLabels` typesets its label. */
export function startItem(tex: Engine, key: string, readLabels: () => Labels): void {
  const {job} = tex
  if (tex.isNested) return
  flushText(tex)
  tex.budget.spend(itemCost)
  tex.budget.earnUpTo(job.lexer.offset)
  job.lexer.inEntry = true
  job.reporter.enter(key)
  const number = job.items.length + 1
  const item: Item = {key, number, label: [], content: [], cites: []}
  if (job.heading?.length) item.heading = job.heading
  job.heading = undefined
  job.items.push(item)
  job.item = item
  job.labels = readLabels()
  Object.assign(item, job.labels)
  if (item.label.length === 0) item.label = [text(String(number))]
  else job.hasLabels ||= textOf(item.label) !== String(number)
}
