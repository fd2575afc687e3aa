// The docs' links lead somewhere, and their examples work. CONTRIBUTING.md says how to mark one.
// @module-tag built
import {existsSync, mkdirSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {toDatabase} from 'bib-parse'
import {transformSync} from 'esbuild'
import remarkBibtex from 'remark-bibtex'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {parse as parseYaml} from 'yaml'
import {readManifest, root} from '../scripts/lib/workspace.mjs'
import {inFolder, run} from './conformance/lib/programs.mjs'
import {commandsOf, docs, install, readDoc} from './lib/docs.mjs'

const {exports, bin} = readManifest(root)
const bib = join(root, bin.bib)
const helps = new Map()

const IMPORT =
  /^import (?:(?!type )(?:(\w+),? )?(?:\{([^}]*)\} )?from )?['"]unified-bibtex([^'"]*)['"]/gm

async function checkScript({code, language}) {
  transformSync(code, {loader: language === 'mjs' ? 'js' : language})
  for (const [, whole, named = '', subpath] of code.matchAll(IMPORT)) {
    expect(Object.keys(exports)).toContain(`.${subpath}`)
    const wanted = named.split(',').flatMap((name) => /^\s*(?!type )(\w+)/.exec(name)?.[1] ?? [])
    if (whole) wanted.push('default')
    if (wanted.length === 0) continue
    const module = await import(pathToFileURL(join(root, exports[`.${subpath}`].default)).href)
    expect(Object.keys(module)).toEqual(expect.arrayContaining(wanted))
  }
}

async function checkFlags({code}) {
  for (const words of commandsOf(code).filter((each) => each.slice(0, 2).includes('bib'))) {
    const [command, ...args] = words.slice(words.indexOf('bib') + 1)
    if (!helps.has(command))
      helps.set(command, await run(process.execPath, [bib, command, '--help']))
    const {status, stdout} = helps.get(command)
    expect(status).toBe(0)
    const end = args.findIndex((word) => /^[|&;>]/.test(word))
    for (const flag of args
      .slice(0, end < 0 ? undefined : end)
      .filter((word) => /^-./.test(word))) {
      expect(stdout).toContain(flag.replace(/=.*/, ''))
    }
  }
}

function checkMarkdown({code}) {
  const file = new VFile(code)
  const processor = unified().use([remarkParse, remarkFrontmatter, remarkBibtex])
  try {
    processor.runSync(processor.parse(file), file)
  } catch (error) {
    // The files that the example names are not here.
    expect(error.ruleId).toMatch(/^missing-/)
  }
  expect(file.messages.filter(({ruleId}) => ruleId.startsWith('invalid-'))).toEqual([])
}

function checkBib({code, marks}) {
  const isBroken = toDatabase(code).messages.some(({fatal}) => fatal)
  if (!marks.includes('broken')) expect(isBroken).toBe(false)
}

const CHECKS = {
  ...Object.fromEntries(['js', 'mjs', 'jsx', 'ts', 'tsx'].map((name) => [name, checkScript])),
  bib: checkBib,
  bibtex: checkBib,
  json: ({code}) => JSON.parse(code),
  markdown: checkMarkdown,
  md: checkMarkdown,
  sh: checkFlags,
  yaml: ({code}) => parseYaml(code)
}

/** Gives what a block prints. Of a shell's commands it runs `bib` and `node`; `install` does for npm. */
async function runBlock({language, code, title = 'example.mjs', marks}, cwd) {
  if (language !== 'sh') writeFileSync(join(cwd, title), code)
  const commands = language === 'sh' ? commandsOf(code) : [['node', title]]
  let printed = ''
  let failed = false
  for (const [name, ...args] of commands.filter(([first]) => first !== 'npm')) {
    expect(name === 'npx' ? args[0] : name).toMatch(/^(?:bib|node)$/)
    const words = name === 'node' ? args : [bib, ...args.slice(name === 'npx' ? 1 : 0)]
    const {status, stdout, stderr} = await run(process.execPath, words, {cwd})
    printed += stdout + stderr
    failed ||= status !== 0
  }
  expect(failed, printed).toBe(marks.includes('fails'))
  return printed
}

const collapse = (text) => text.replace(/\s+/g, ' ').trim()
const withoutTags = (html) => html.replace(/<[^<>]*>/g, '').replaceAll('&#x26;', '&')

describe.each(docs)('%s', (name) => {
  const path = join(root, name)
  const {links, blocks} = readDoc(path)

  test('links to files and headings that exist', () => {
    const broken = links.filter((link) => {
      if (/^[a-z]+:/.test(link)) return false
      const [file, id] = link.split('#').map(decodeURIComponent)
      const target = file ? join(dirname(path), file) : path
      return !existsSync(target) || (id !== undefined && !readDoc(target).ids.includes(id))
    })
    expect(broken).toEqual([])
  })

  const examples = blocks.filter(
    ({language, marks}) => language in CHECKS && !marks.includes('output')
  )
  test.for(examples)('has sound $language at line $line', (block) => CHECKS[block.language](block))

  if (!blocks.some(({marks}) => marks.includes('run'))) return
  test('has examples that print what it says', () =>
    inFolder({'package.json': '{"type": "module"}'}, async (cwd) => {
      install(cwd)
      let printed = ''
      for (const block of blocks) {
        const {title, code, marks, language, line} = block
        if (title) {
          mkdirSync(dirname(join(cwd, title)), {recursive: true})
          writeFileSync(join(cwd, title), `${code}\n`)
        }
        if (marks.includes('run')) printed = await runBlock(block, cwd)
        if (!marks.includes('output')) continue
        const isShown = collapse(printed).includes(collapse(code))
        const text = language === 'text' && !isShown ? withoutTags(printed) : printed
        expect(collapse(text), `line ${line}`).toContain(collapse(code))
      }
    }))
})
