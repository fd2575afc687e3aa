// What must hold in every framework. A `site` says how one differs:
//
//   folder   where the example is installed      config   its configuration file
//   output   the folder that a build writes      pages    where to put fixtures/traps.md
//   routes   the paths at which those appear     dev      arguments for its dev server, if checked
import assert from 'node:assert/strict'
import {cpSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {getStyle} from 'bst-styles'
import {succeed} from '../lib/commands.mjs'
import {browse, findPage, followCitationAndBack} from './browser.mjs'
import {env, withDevServer} from './dev-server.mjs'

const LISTED = 'doe:tex a--b doe.com 2019A&A...621A..10M a*b c*d noted last'.split(' ')

export const build = ({folder}) => succeed(['npm', 'run', 'build'], {cwd: folder, env})

export function htmlAt({folder, output}, route) {
  return readFileSync(findPage(join(folder, output), route), 'utf8')
}

/** Replaces text in a file of the site; gives a function that takes the edit back. */
export function edit({folder}, name, from, to) {
  const path = join(folder, name)
  const text = readFileSync(path, 'utf8')
  assert.ok(text.includes(from), `${name} has no ${from}`)
  writeFileSync(path, text.replace(from, to))
  return () => writeFileSync(path, text)
}

function addTraps({folder, pages}) {
  const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url)
  cpSync(fixture('traps.bib'), join(folder, 'traps.bib'))
  writeFileSync(join(folder, 'mine.bst'), getStyle('numeric'))
  for (const page of pages) {
    cpSync(fixture('traps.md'), join(folder, page))
    edit({folder}, page, 'title: Traps', `title: Traps ${dirname(page)}\nstyle: mine`)
  }
}

function assertWarnsOnce(log, {folder, pages}) {
  for (const page of pages) {
    const lines = readFileSync(join(folder, page), 'utf8').split('\n')
    const place = `${page}:${lines.findIndex((line) => line.includes('@lost')) + 1}:17`
    assert.equal(log.split(place).length - 1, 1, `${place} should be named once in\n${log}`)
  }
  assert.equal(log.match(/: warning: /g).length, pages.length, log)
}

async function assertTraps(page) {
  const keys = await page.$$eval('#refs li', (items) => items.map((item) => item.dataset.key))
  assert.deepEqual(keys, LISTED)
  const text = (await page.innerText('main')).replace(/\s+/g, ' ')
  for (const words of ['A range [1–3]', 'braces [4]', 'Pasted: [1, 8, p. 3]', 'key [lost?]']) {
    assert.ok(text.includes(words), `no "${words}" in ${text}`)
  }
  assert.match(text, /Not citations: \[@last\], someone@example.org, @types\/node, @last and @last/)
  assert.equal(await page.locator('#refs math').count(), 1)
  const display = await page.$eval('.bib-label', (label) => getComputedStyle(label).display)
  assert.equal(display, 'table-cell', 'the stylesheet is missing')
}

/** One edit each to the site's database, a database that front matter names, and a style. */
function edits({routes}) {
  return [
    {file: 'refs.bib', from: 'Faster Integer', to: 'Swifter Integer', routes: ['/']},
    {file: 'traps.bib', from: 'First Printing', to: 'Second Printing', routes},
    {file: 'mine.bst', from: '\\end{thebibliography}', to: 'Finis\\end{thebibliography}', routes}
  ].map((change) => ({...change, shows: /\w+/.exec(change.to)[0]}))
}

function assertDevServerFollows(site) {
  return withDevServer(site, async ({waitFor}) => {
    const undos = []
    try {
      for (const {file, from, to, shows, routes} of edits(site)) {
        for (const route of routes) await waitFor(route, 'bib-entry')
        undos.push(edit(site, file, from, to))
        for (const route of routes) await waitFor(route, shows)
      }
    } finally {
      for (const undo of undos) undo()
    }
  })
}

async function assertBuildsFollow(site) {
  const undos = []
  try {
    // The last two share their pages, so a rebuild for one would hide a miss of the other.
    const [first, second, third] = edits(site)
    for (const changes of [[first, second], [third]]) {
      for (const {file, from, to} of changes) undos.push(edit(site, file, from, to))
      await build(site)
      for (const {shows, routes} of changes) {
        for (const route of routes)
          assert.ok(htmlAt(site, route).includes(shows), `${route} is stale`)
      }
    }
  } finally {
    for (const undo of undos) undo()
  }
}

async function assertStrictFails(site) {
  const undo = edit(site, site.config, 'bibliography:', 'strict: true, bibliography:')
  try {
    await assert.rejects(build(site), /traps.*:17.*no entry .?lost/s)
  } finally {
    undo()
  }
}

/** Gives whether the site built. */
export async function checkHost(site, check) {
  addTraps(site)
  const built = await check('builds, and prints each warning once, at its line', async () => {
    assertWarnsOnce(await build(site), site)
  })
  if (!built) return false
  const output = join(site.folder, site.output)
  await check('keeps keys whole', async () => {
    for (const route of site.routes) await browse(output, route, assertTraps)
  })
  await check('links a citation to its entry and back', () =>
    browse(output, '/', followCitationAndBack)
  )
  await check('shows edits in the next build', () => assertBuildsFollow(site))
  if (site.dev) await check('shows edits in the dev server', () => assertDevServerFollows(site))
  await check('fails under strict', () => assertStrictFails(site))
  return true
}
