// Parses CSL-YAML. The items' places come from the dashes that start them.
import type {Fault} from '../fault.js'
import type {Span} from '../message.js'
import {type Items, isRecord, itemsIn} from './item.js'

export type ParseYaml = (text: string) => unknown

export function readYaml(source: string, parseYaml: ParseYaml): Items {
  const text = withoutFences(source)
  const spans = findItems(text)
  const whole = attempt(text, {start: 0, end: text.length}, parseYaml)
  if ('fault' in whole) {
    return spans.length > 0 ? readEach(text, spans, parseYaml) : {items: [], faults: [whole.fault]}
  }
  const values =
    itemsIn(whole.value) ??
    (isRecord(whole.value) && 'id' in whole.value ? [whole.value] : undefined)
  if (!values) {
    const reason = 'Expected a list of CSL items, alone or under `references:`'
    return {items: [], faults: [{ruleId: 'not-csl', reason, start: 0, end: 0, fatal: true}]}
  }
  // A list in brackets has no dashes.
  const start = Math.max(0, text.search(/^references:/m))
  const places = spans.length === values.length ? spans : []
  return {
    items: values.map((value, index) => ({start, end: start, ...places[index], value})),
    faults: []
  }
}

/** Blanks the `---` lines around pandoc's metadata, which YAML takes to start more documents. */
function withoutFences(text: string): string {
  return text.replace(/^(?:---|\.\.\.)[ \t]*$/gm, (fence) => ' '.repeat(fence.length))
}

/** After a slip in the whole, the items that are sound by themselves. */
function readEach(text: string, spans: Span[], parseYaml: ParseYaml): Items {
  const found: Items = {items: [], faults: []}
  for (const span of spans) {
    const lineStart = text.lastIndexOf('\n', span.start) + 1
    const result = attempt(text, {start: lineStart, end: span.end}, parseYaml)
    if ('fault' in result) found.faults.push({...result.fault, ...span})
    else found.items.push({...span, value: itemsIn(result.value)?.[0]})
  }
  return found
}

function attempt(
  text: string,
  span: Span,
  parseYaml: ParseYaml
): {value: unknown} | {fault: Fault} {
  try {
    return {value: parseYaml(text.slice(span.start, span.end))}
  } catch (error) {
    const [detail] = String(error instanceof Error ? error.message : error).split(/ at line|\n/)
    const reason = `This is not valid YAML and was left out: ${detail}`
    return {fault: {ruleId: 'invalid-yaml', reason, ...span, fatal: true}}
  }
}

/** The items of the list under `references:`, or else of the first list. */
function findItems(text: string): Span[] {
  const spans: Span[] = []
  const line = /^( *)(?=[^\s#])(-(?=\s|$))?(?:.*\S)?/gm
  const key = /^references:.*/m.exec(text)
  line.lastIndex = key ? key.index + key[0].length : 0
  let listIndent: number | undefined
  for (let match = line.exec(text); match; match = line.exec(text)) {
    const [content, {length: indent} = '', dash] = match
    listIndent ??= indent
    const end = match.index + content.length
    const last = spans.at(-1)
    if (dash && indent === listIndent) spans.push({start: match.index + indent, end})
    else if (last && (indent > 0 || !/^[\w-]+:/.test(content))) last.end = end
    else break
  }
  return spans
}
