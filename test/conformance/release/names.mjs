// Every name that a program can use of the release must still be there.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {readManifest} from '../../../scripts/lib/workspace.mjs'
import {succeed} from '../../lib/commands.mjs'

const COMMANDS = ['render', 'bibtex', 'lint', 'format']

const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1])

/** Imports a subpath of the root package in `folder`. */
export function importFrom(folder, subpath) {
  return import(pathToFileURL(join(folder, readManifest(folder).exports[subpath].default)).href)
}

async function exportsOf(folder, subpaths) {
  const {exports} = readManifest(folder)
  const names = []
  for (const subpath of subpaths.filter((each) => each in exports)) {
    const {types, default: file = exports[subpath]} = exports[subpath]
    if (existsSync(join(folder, file))) names.push(subpath)
    if (subpath.endsWith('.css')) continue
    const values = Object.entries(await importFrom(folder, subpath))
    names.push(...values.map(([name, value]) => `${subpath} ${typeof value} ${name}`))
    names.push(...typesIn(join(folder, types)).map((name) => `${subpath} declares ${name}`))
  }
  return names
}

function typesIn(path) {
  const text = readFileSync(path, 'utf8')
  const listed = matches(text, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) =>
    matches(list, /(\w+)\s*(?:,|$)/g)
  )
  const declared = /^export (?:declare )?(?:interface|type|function|const|class) (\w+)/gm
  return [...listed, ...matches(text, declared)]
}

async function flagsOf(folder) {
  const flags = []
  for (const command of COMMANDS) {
    const bin = join(folder, readManifest(folder).bin.bib)
    const help = await succeed([process.execPath, bin, command, '--help'])
    flags.push(
      ...matches(help, /(?:^|[\s,[])(--?[a-z][a-z-]*)/g).map((flag) => `${command} ${flag}`)
    )
  }
  return flags
}

function codeOf(folder) {
  return readdirSync(join(folder, 'dist'), {recursive: true})
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => readFileSync(join(folder, 'dist', file), 'utf8'))
    .join('\n')
}

async function lintRulesOf(folder) {
  const {rules} = await importFrom(folder, './bib-lint')
  return Object.values(rules).map(({definition}) => definition.id)
}

export async function compareNames(tally, released, current) {
  const keep = (kind, before, after) => {
    const lost = before.filter((name) => !after.includes(name))
    console.log(`${kind}: ${new Set(before).size} in the release`)
    tally.record(
      kind,
      before.length === 0 ? 'found none' : lost.length > 0 && `lost ${lost.join(', ')}`
    )
  }
  const subpaths = Object.keys(readManifest(released).exports)
  keep('exports', await exportsOf(released, subpaths), await exportsOf(current, subpaths))
  keep('flags', await flagsOf(released), await flagsOf(current))
  keep('lint rules', await lintRulesOf(released), await lintRulesOf(current))
  const messageId =
    /(?:ruleId(?::| =) |\.(?:warn|fault|fail|error|report)\(\s*)"([a-z]+(?:-[a-z]+)*)"/g
  const strings = matches(codeOf(current), /"([a-z-]+)"/g)
  keep('ids of messages', matches(codeOf(released), messageId), strings)
}
