// Parses CSL-JSON item by item, so that each has a place and a slip in one costs only that one.
import {quote} from 'bib-util'
import type {Fault} from '../fault.js'
import type {Span} from '../message.js'
import {type Items, isRecord} from './item.js'

/** A string that is left open ends with its line. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}]/g

/** How much of a broken item is searched for its id. */
const ITEM_HEAD = 2000

export function readJson(text: string): Items {
  const found: Items = {items: [], faults: []}
  const listStart = findWrappedList(text)
  /** Where the last sound item ends. */
  let done = listStart ?? 0
  /** Where the last broken one ends. If it lacks a brace, sound items seem to be inside it. */
  let brokenEnd = 0
  for (const {start, end} of [...findObjects(text), {start: text.length, end: text.length}]) {
    if (start < done) continue
    const isInsideBroken = start < brokenEnd
    const gap = {start: Math.max(done, brokenEnd), end: start}
    if (!isInsideBroken) {
      const between = text.slice(gap.start, gap.end)
      if (listStart !== undefined && between.includes(']')) break
      found.faults.push(...strayText(between, gap))
    }
    if (start === end) break
    const source = text.slice(start, end)
    const value = parse(source)
    if (isRecord(value) && (!isInsideBroken || 'id' in value)) {
      found.items.push({value, start, end})
      done = end
    } else if (!value && (!isInsideBroken || /^\{\s*"(?:id|type)"/.test(source))) {
      found.faults.push(brokenItem(source, start))
      brokenEnd = Math.max(brokenEnd, end)
    }
  }
  return found
}

/** Where the list starts in `{"references": […]}` or `{"items": […]}`. */
function findWrappedList(text: string): number | undefined {
  const key = /^\s*\{/.test(text) ? /"(?:references|items)"\s*:\s*\[/.exec(text) : null
  return key ? key.index + key[0].length : undefined
}

function strayText(between: string, {start, end}: Span): Fault[] {
  const index = between.search(/[^\s,[\]]/)
  if (index < 0) return []
  const reason = `Expected an item in braces, not ${quote(between.slice(index).trim())}; this text was left out`
  return [{ruleId: 'invalid-json', reason, start: start + index, end, fatal: true}]
}

function brokenItem(source: string, start: number): Fault {
  const id = /"id"\s*:\s*"([^"\n]*)"/.exec(source.slice(0, ITEM_HEAD))?.[1]
  const reason = `${id ? `The item ${quote(id)}` : 'This item'} is not valid JSON and was left out; check its commas, quotes and braces`
  return {ruleId: 'invalid-json', reason, start, end: start + 1, fatal: true}
}

function parse(source: string): unknown {
  try {
    return JSON.parse(source)
  } catch {
    return undefined
  }
}

/** Pairs of braces that are nested deeper than this are not searched for items. */
const DEEPEST = 32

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
