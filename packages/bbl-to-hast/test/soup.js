// Random TeX for the fuzzers, and what must never come of it.
import {readdirSync, readFileSync} from 'node:fs'

const source = new URL('../src/', import.meta.url)

/** Every word of the command tables and packs, so that a new command is fuzzed once it is written. */
function commandNames() {
  const read = (folder) =>
    readdirSync(new URL(folder, source), {recursive: true})
      .filter((name) => name.includes('.'))
      .map((name) => readFileSync(new URL(folder + name, source), 'utf8'))
  const tables = read('commands/').flatMap(
    (code) => code.match(/(?<=^export function \w+\(\): Table)[\s\S]*/m) ?? []
  )
  const inTables = tables.flatMap((table) => table.match(/[a-zA-Z@]+/g))
  const inPacks = read('packs/').flatMap(
    (pack) => pack.match(/(?<=^\\(?:def|optdef|let)\\)[a-zA-Z@]+/gm) ?? []
  )
  return [inTables, inPacks].map((names) => [...new Set(names)].map((name) => `\\${name} `))
}

const syntax = [
  ...'{ { { } } } $ $ $$ [ ] ( ) # #1 #2 % & ^ _ ~ \\ \\\\ = , * | ` \' " - 1 -7 65 2pt a é 😀 \ud800'.split(
    ' '
  ),
  ...[
    ' ',
    '\n',
    '\n\n',
    '\0',
    '\\a',
    '\\b',
    '\\def\\a',
    '\\def\\b#1',
    '\\let\\a',
    '\\makeatletter'
  ],
  ...[
    '\\bibitem',
    '\\bibitem{k}',
    '\\cite{k}',
    '\\else',
    '\\fi',
    '\\endcsname',
    '\\(',
    '\\)',
    "\\'",
    '\\^^'
  ]
]

const addresses = [
  'http://',
  'www.a',
  'a.org/',
  '10.5555/',
  '&lt;',
  '^^3c',
  '\\selectlanguage{german}'
]

const attacks = [
  '{javascript&colon;a.b}',
  '{https://doi.org/javascript:a.b}',
  'javascript:alert(1)',
  '{javascript:alert(1)}',
  '{ java\tscript:alert(1)}',
  '{data:text/html,x}',
  '<script>alert(1)</script>',
  '" onload="alert(1)',
  '\\href{javascript:alert(1)}{a}',
  '\\url{vbscript:x}',
  '$\\href{javascript:alert(1)}{a}$',
  '$\\text{</math><script>}$',
  '$\\color{red" onclick="x}a$',
  '$\\style{background:url(x)}{a}$',
  '$\\includegraphics{x}\\class{a}{b}\\id{a}{b}\\data{onclick=x}{b}$',
  '$\\operatorname{<img src=x>}\\char"3C$',
  '\\frac',
  '\\color',
  '\\sqrt'
]

/** A fast-check arbitrary. */
export function soup(fc) {
  const [tables, packs] = commandNames()
  const piece = fc.oneof(
    {arbitrary: fc.constantFrom(...syntax, ...addresses), weight: 10},
    {arbitrary: fc.constantFrom(...tables), weight: 5},
    {arbitrary: fc.constantFrom(...packs), weight: 2},
    {arbitrary: fc.constantFrom(...attacks), weight: 2}
  )
  return fc.array(piece, {maxLength: 40, size: 'max'}).map((pieces) => pieces.join(''))
}

const elements =
  /^(?:section|ol|li|p|span|a|em|i|strong|code|u|sup|sub|br|none|m(?!eta|arq)[a-z]+)$/

/** Describes the first thing in a tree that could run code or fetch something. */
export function findDanger(node) {
  if (node.type === 'text') return undefined
  if (node.type !== 'root' && !elements.test(node.tagName)) return `a ${node.tagName ?? node.type}`
  for (const [name, value] of Object.entries(node.properties ?? {})) {
    if (/^on|src|xlink/i.test(name) || (name === 'style' && value.includes('(')))
      return `${name}=${value}`
    if (name === 'href' && !isSafe(value)) return `a link to ${value}`
  }
  return node.children.map(findDanger).find(Boolean)
}

function isSafe(href) {
  const base = 'https://example.org/'
  return !URL.canParse(href, base) || /^(?:https?|ftp|mailto):$/.test(new URL(href, base).protocol)
}
