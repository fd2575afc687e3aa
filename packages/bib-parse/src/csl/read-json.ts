// Parses CSL-JSON item by item, so that each has a place and a slip in one costs only that one.
import {quote} from 'bib-util'
import type {Span} from '../message.js'
import {type Items, isRecord, itemsIn} from './item.js'

/** Braces nested deeper than this are not searched for items. */
const DEEPEST = 32

/** A string that is left open ends with its line. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}]/g

export function readJson(text: string): Items {
  const found: Items = {items: [], faults: []}
  /** Where the last item, sound or broken, ends. */
  let done = 0
  /** Inside a broken item or a wrapper, objects that are no items are expected. */
  let lenientUpTo = 0
  const reportStray = (end: number): void => {
    const from = Math.max(done, lenientUpTo)
    const index = text.slice(from, Math.max(from, end)).search(/[^\s,[\]]/)
    if (index < 0) return
    const reason = `Expected an item in braces, not ${quote(text.slice(from + index, end).trim())}; this text was left out`
    found.faults.push({ruleId: 'invalid-json', reason, start: from + index, end, fatal: true})
  }
  for (const {start, end} of findObjects(text)) {
    if (start < done) continue
    reportStray(start)
    const source = text.slice(start, end)
    const value = parse(source)
    const isWrapper =
      /^\{\s*"(?:references|items)"\s*:/.test(source.slice(0, 200)) || isWrapping(value)
    if (
      isRecord(value) &&
      !isWrapper &&
      (start >= lenientUpTo || 'id' in value || 'type' in value)
    ) {
      found.items.push({value, start, end})
      done = end
      continue
    }
    if (
      !value &&
      !isWrapper &&
      (start >= lenientUpTo || /^\{\s*"(?:id|type)"/.test(source.slice(0, 200)))
    ) {
      const id = /"id"\s*:\s*"([^"\n]*)"/.exec(source.slice(0, 2000))?.[1]
      const reason = `${id ? `The item ${quote(id)}` : 'This item'} is not valid JSON and was left out; check its commas, quotes and braces`
      found.faults.push({ruleId: 'invalid-json', reason, start, end: start + 1, fatal: true})
    }
    lenientUpTo = Math.max(lenientUpTo, end)
  }
  reportStray(text.length)
  return found
}

function isWrapping(value: unknown): boolean {
  return isRecord(value) && !('id' in value) && itemsIn(value) !== undefined
}

function parse(source: string): unknown {
  try {
    return JSON.parse(source)
  } catch {
    return undefined
  }
}

/** Every pair of braces, outer ones first. One that is never closed runs to the end. */
function findObjects(text: string): Span[] {
  const objects: Span[] = []
  const open: Span[] = []
  for (const {0: token, index} of text.matchAll(TOKEN)) {
    if (token === '{') {
      const object = {start: index, end: text.length}
      if (open.push(object) <= DEEPEST) objects.push(object)
    } else if (token === '}') {
      const object = open.pop()
      if (object) object.end = index + 1
    }
  }
  return objects
}
