// Checks each way to install the project, outside the checkout: the root's tarball, its git URL,
// and the tarballs of the single packages. The git URL gives what is committed.
import assert from 'node:assert/strict'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {PNPM, readManifest, readPackages, root} from '../../scripts/lib/workspace.mjs'
import {createTally, inParallel} from '../conformance/lib/tally.mjs'
import {checker, npmInstall, packRoot, succeed} from '../lib/commands.mjs'

const PIPELINE = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']
const TOOLS = ['publint@0.3.25', '@arethetypeswrong/cli@0.18.5']
const ENTRY = /<li id="ref-harvey2021".*David Harvey.*<math/s

const scratch = mkdtempSync(join(tmpdir(), 'packaging-'))
const tally = createTally()
const tool = (name) => join(scratch, 'tools/node_modules/.bin', name)

async function packAll() {
  const tarballs = new Map([['unified-bibtex', join(scratch, await packRoot(scratch))]])
  await inParallel(readPackages(), async ({name, folder}) => {
    const tarball = join(scratch, `${name}.tgz`)
    // pnpm turns `workspace:` ranges into versions, and adds the licence.
    await succeed([...PNPM, 'pack', '--out', tarball], {cwd: folder})
    tarballs.set(name, tarball)
  })
  return tarballs
}

function checkTarball([name, tarball]) {
  return checker(tally, name)('passes publint and attw', async () => {
    await succeed([tool('publint'), 'run', '--strict', tarball])
    const {exports} = readManifest(name === 'unified-bibtex' ? root : join(root, 'packages', name))
    const modules = Object.keys(exports).filter((subpath) => !subpath.endsWith('.css'))
    await succeed([tool('attw'), tarball, '--profile', 'esm-only', '--entrypoints', ...modules])
  })
}

/** Makes a project that holds the example paper and a program that uses every package. */
function createConsumer(folder, fromRoot) {
  mkdirSync(folder)
  cpSync(join(root, 'examples/paper'), folder, {recursive: true})
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}')
  const source = new URL('fixtures/', import.meta.url)
  for (const file of readdirSync(source)) {
    const text = readFileSync(new URL(file, source), 'utf8')
    writeFileSync(join(folder, file), fromRoot ? text : withoutRoot(text))
  }
}

function withoutRoot(code) {
  return code.replaceAll("'unified-bibtex'", "'remark-bibtex'").replaceAll('unified-bibtex/', '')
}

async function checkInstall({name, specs, fromRoot}) {
  const cwd = join(scratch, name.replaceAll(' ', '-'))
  const check = checker(tally, name)
  createConsumer(cwd, fromRoot)
  if (!(await check('installs', () => npmInstall(cwd, ...specs, ...PIPELINE)))) return
  await check('has types', () => succeed([join(root, 'node_modules/.bin/tsc')], {cwd}))
  await check('has working plugins', async () => {
    const {page, list, lint} = JSON.parse(await succeed([process.execPath, 'consumer.js'], {cwd}))
    assert.match(page, ENTRY)
    assert.match(list, ENTRY)
    assert.equal(lint.length, 1)
  })
  await check('has the bib command', async () => {
    const bib = join(cwd, 'node_modules/.bin/bib')
    assert.match(await succeed([bib, 'render', 'paper.md', '--standalone'], {cwd}), ENTRY)
    assert.equal(await succeed([bib, '--version'], {cwd}), `${readManifest(root).version}\n`)
  })
}

/** What bun leaves of a git URL is the files as they are committed. */
function checkUnbuilt() {
  return checker(tally, 'git URL, not built')('says what to do', async () => {
    const cwd = join(scratch, 'unbuilt')
    await succeed(['git', 'clone', '--quiet', root, cwd])
    const {bin, scripts} = readManifest(cwd)
    const env = {...process.env, npm_config_user_agent: 'bun/1.5.0'}
    for (const command of [[process.execPath, bin.bib], scripts.prepare.split(' ')]) {
      await assert.rejects(succeed(command, {cwd, env}), /has not been built.*npm pack/s)
    }
  })
}

await checkUnbuilt()
await npmInstall(scratch, '--prefix', 'tools', ...TOOLS)
const tarballs = await packAll()
const [rootTarball, ...singles] = tarballs.values()
await inParallel(tarballs, checkTarball)
await inParallel(
  [
    {name: 'git URL', specs: [`git+${pathToFileURL(root)}`], fromRoot: true},
    {name: 'root tarball', specs: [rootTarball], fromRoot: true},
    {name: 'single tarballs', specs: singles, fromRoot: false}
  ],
  checkInstall
)
rmSync(scratch, {recursive: true})
tally.finish()
