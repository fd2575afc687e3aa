import {
  adaptEntry,
  BibReader,
  decode,
  encode,
  fromBib,
  partsOf,
  readBib,
  toBib,
  toDatabase
} from 'bib-parse'
import fc from 'fast-check'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {anyBib, runs, soundBib} from './arbitraries.js'
import {brief, classic, contents} from './helpers.js'

const holds = (...property) => fc.assert(fc.property(...property), runs)

test('any text comes back from its tree', () => {
  holds(anyBib, (text) => toBib(fromBib(text)) === text)
})

test('each node’s position is where its text is', () => {
  holds(anyBib, (text) => {
    const nodes = []
    visit(fromBib(text), (node) => {
      nodes.push(node, ...(node.type === 'field' ? partsOf(node) : []))
    })
    for (const node of nodes) {
      const {start, end} = node.position
      const lines = text
        .slice(0, start.offset)
        .replace(/^\uFEFF/, '')
        .split(/\r\n?|\n/)
      expect(text.slice(start.offset, end.offset)).toBe(toBib(node))
      if (text[start.offset] === '\n' && text[start.offset - 1] === '\r') continue
      expect([start.line, start.column]).toEqual([lines.length, lines.at(-1).length + 1])
    }
  })
})

test('sound files give no message', () => {
  holds(soundBib, (text) => fromBib(text).data.messages.length === 0)
})

test('no input throws, and every value that a style gets has balanced braces', () => {
  holds(fc.oneof({weight: 9, arbitrary: anyBib}, fc.uint8Array()), (input) => {
    const database = toDatabase(input)
    expect(database.messages.every(({ruleId, line}) => ruleId && line > 0)).toBe(true)
    for (const entry of database.entries) {
      for (const value of adaptEntry(entry, classic).fields.values()) {
        expect(value.split('{').length).toBe(value.split('}').length)
      }
    }
  })
})

test('a tree gives the database that its text does', () => {
  holds(anyBib, (text) => {
    const [ofTree, ofText] = [fromBib(text), text].map((input) => {
      const database = toDatabase(input)
      const adapted = database.entries.flatMap((entry) => adaptEntry(entry, classic).messages)
      const places = database.entries.map(({position, source}) => [position, source])
      return [contents(database), places, brief([...database.messages, ...adapted])]
    })
    expect(ofTree).toEqual(ofText)
  })
})

test('a stream gives what the whole file does, wherever it is cut', () => {
  const summarize = ({get, messages, ...item}) => ({...item, messages: brief(messages)})
  holds(
    anyBib,
    fc.integer({min: 1, max: 40}),
    fc.integer({min: 1, max: 5}),
    (piece, size, copies) => {
      const text = `@misc{first,}\n${piece}`.repeat(copies)
      const reader = new BibReader()
      const items = []
      for (let at = 0; at < text.length; at += size)
        items.push(...reader.write(text.slice(at, at + size)))
      items.push(...reader.end())
      const whole = readBib(text)
      expect(JSON.stringify(items.map(summarize))).toBe(JSON.stringify(whole.items.map(summarize)))
    }
  )
})

test('any bytes come back from their text, unless they mix encodings or are broken UTF-16', () => {
  holds(fc.uint8Array({size: 'medium'}), (bytes) => {
    const {text, ...storage} = decode(bytes)
    fc.pre(storage.encoding !== 'mixed' && !storage.encoding.startsWith('utf-16'))
    expect(encode(text, storage)).toEqual(bytes)
  })
})
