// What must hold for the pages in fixtures/hosts/shared, in whichever framework. A `site` has:
//
//   folder     where it is installed                output    the folder that a build writes
//   extension  `.md` or `.mdx`, for its pages       dev       arguments for its dev server
//   route      a page's address, if not `/name`     devRoute  the same in the dev server
//   contents   a selector for the links of its table of contents, if it has one
import assert from 'node:assert/strict'
import {readdirSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {getStyle} from 'bst-styles'
import {addLab} from './book.mjs'
import {browse, followCitationAndBack} from './browser.mjs'
import {withDevServer} from './dev-server.mjs'
import {build, edit} from './host.mjs'

const LISTED = ['doe:tex', 'a--b', 'doe.com', 'a*b', 'c*d', 'last', 'markup']
const PHRASES = [
  /A heading \[1\]/,
  /A range \[1–3\], no author \[3\] and stars \[see also 4, chapter 2; 5\]/,
  /Pasted: \[1, 6, p\. 3\]/,
  /with Dash \[2\]['’]s name and a note \[1, chapter 2\]\. In R&D \[7, p\. 4\], a set/,
  /Not citations: \[@last\], @types\/node and @last\./,
  /An unknown key \[lost\?\]/,
  /Sets \{x\} and /
]

const plainRoute = (name) => `/${name}`

function renamePages({folder, extension}) {
  const content = join(folder, 'content')
  for (const name of readdirSync(content, {recursive: true})) {
    if (!name.endsWith('.md')) continue
    renameSync(join(content, name), join(content, name.replace('.md', extension)))
  }
  edit({folder}, 'bibtex.js', 'references.md', `references${extension}`)
}

/** Opens a built page, and calls `work` once it has come to life. */
function open({folder, output, route = plainRoute}, name, work) {
  return browse(join(folder, output), route(name), async (page) => {
    await page.waitForSelector('.citation, .bibliography', {state: 'attached'})
    // A fault in hydration is reported only after the scripts have loaded and run.
    await page.waitForLoadState('networkidle')
    const text = (await page.innerText('body')).replace(/\s+/g, ' ')
    await work(page, text)
  })
}

async function assertPage({contents}, page, text) {
  for (const phrase of PHRASES) assert.match(text, phrase)
  const all = (selector, name) =>
    page.$$eval(selector, (nodes, name) => nodes.map((node) => node.getAttribute(name)), name)
  assert.deepEqual(await all('#refs li', 'data-key'), LISTED)
  const ids = await all('[id^="ref"], [id^="cite-"]', 'id')
  assert.deepEqual(ids, [...new Set(ids)], 'an id is repeated')
  assert.equal(await page.locator('a a').count(), 0, 'links are nested')
  const display = await page.$eval('.bib-label', (label) => getComputedStyle(label).display)
  assert.equal(display, 'table-cell', 'the stylesheet is missing')
  const math = await page.$eval('#refs math', (node) => ({
    isMath: node instanceof MathMLElement,
    isOneLine: node.getBoundingClientRect().height < 30
  }))
  assert.deepEqual(math, {isMath: true, isOneLine: true})
  await page.click('.bibliography summary:has-text("BibTeX")')
  await page.waitForSelector('.bibliography pre:has-text("@misc{markup,")')
  if (contents) {
    const [id] = await all('#refs h2', 'id')
    assert.ok((await all(contents, 'href')).includes(`#${id}`), 'References is not in the contents')
  }
  await followCitationAndBack(page)
}

async function assertLab(page) {
  const thumbnail = page.locator('img.bib-thumbnail').first()
  await thumbnail.evaluate((image) => image.decode())
  assert.ok((await thumbnail.boundingBox()).width < 200, 'a thumbnail is too wide')
  const tops = await page.$$eval(
    '[data-key="okafor2025kelp"] :is(.bib-button, summary)',
    (actions) => actions.map((action) => Math.round(action.getBoundingClientRect().top))
  )
  assert.ok(tops.length > 3 && new Set(tops).size === 1, `the buttons are at ${tops}`)
}

/** The first three are each seen on a page of their own, so that one rebuild serves them all. */
function changes({folder, extension}) {
  const add = (name, text) => {
    writeFileSync(join(folder, name), text)
    return () => rmSync(join(folder, name))
  }
  const style = getStyle('alphabetic').replace('\\end{thebibliography}', 'Finis$&')
  const chapter = '---\ntitle: Added chapter\n---\n\nEarlier [@late].\n'
  return [
    {
      page: 'page',
      shows: 'Second Printing',
      make: () => edit({folder}, 'own.bib', 'First Printing', 'Second Printing')
    },
    {page: 'own-style', shows: 'Finis', make: () => add('alphabetic.bst', style)},
    {
      page: 'book/references',
      shows: 'Latecomers',
      make: () => add(`content/book/added${extension}`, chapter)
    },
    {
      page: 'book/references',
      shows: 'More Stars',
      make: () => edit({folder}, `content/book/two${extension}`, '@dot', '@star')
    }
  ]
}

async function assertBuildFollows(site) {
  const made = changes(site).slice(0, 3)
  const undos = made.map(({make}) => make())
  try {
    await build(site)
    for (const {page, shows} of made) {
      await open(site, page, (_, text) => assert.ok(text.includes(shows), `${page} is stale`))
    }
    await open(site, 'book/one', (_, text) => assert.match(text, /First \[2\]/))
  } finally {
    for (const undo of undos) undo()
  }
}

function assertDevServerFollows(site) {
  const {devRoute = plainRoute} = site
  return withDevServer(site, async ({waitFor}) => {
    for (const {page, shows, make} of changes(site)) {
      const lacks = (text) => text.includes('bib-entry') && !text.includes(shows)
      await waitFor(devRoute(page), lacks)
      const undo = make()
      try {
        await waitFor(devRoute(page), shows)
        // Vite's watcher drops a file's second change within 50 ms.
        await sleep(200)
      } finally {
        undo()
      }
      await waitFor(devRoute(page), lacks)
    }
  })
}

/** Gives whether the site built. */
export async function checkSharedPages(site, check) {
  addLab(site, 'content/lab.md', 'public')
  if (site.extension !== '.md') renamePages(site)
  const built = await check('builds, and prints its one warning at its line', async () => {
    const log = await build(site)
    const warnings = log.match(/^.*: warning: .*/gm) ?? []
    assert.equal(warnings.length, 1, log)
    assert.match(warnings[0], /page\.mdx?:17:17.*no entry .?lost/)
  })
  if (!built) return false
  await check('shows the page', () => open(site, 'page', (...seen) => assertPage(site, ...seen)))
  await check('shows a lab’s page', () => open(site, 'lab', assertLab))
  await check('reads front matter', () =>
    open(site, 'own-style', (_, text) => assert.match(text, /A label \[Das02\]/))
  )
  await check('numbers a book', () =>
    open(site, 'book/two', (_, text) => assert.match(text, /Second \[(?:2, 1|1, 2)\]/))
  )
  await check('shows changes in the next build', () => assertBuildFollows(site))
  await check('shows changes in the dev server', () => assertDevServerFollows(site))
  return true
}
