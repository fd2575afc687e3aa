// What must hold for the book in the Starlight and Docusaurus examples. Besides what host.mjs
// describes, a `site` has `docs`, the folder of its chapters, and `book`, the route of the first.
import assert from 'node:assert/strict'
import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join, sep} from 'node:path'
import {getStyle} from 'bst-styles'
import {root} from '../../scripts/lib/workspace.mjs'
import {browse, launchChromium} from './browser.mjs'
import {withDevServer} from './dev-server.mjs'
import {edit} from './host.mjs'

export const BOOK_ORDER =
  'knuth1997 karatsuba1962 cooley1965 schoenhage1971 fuerer2009 harvey2021'.split(' ')

/** Only a failure waits this long. */
const DEV_PATIENCE_MS = 240_000

export const textsOf = (page, selector) => page.locator(selector).allTextContents()

export const keysOf = (page) =>
  page.$$eval('.bibliography li', (items) => items.map((item) => item.dataset.key))

/** Calls `work` with a function that opens a route of the built site and gives the page. */
export function visit({folder, output}, work, options) {
  return browse(
    join(folder, output),
    '/',
    (page) =>
      work(async (route) => {
        await page.goto(new URL(route, page.url()).href)
        // React must have taken over, where there is React.
        await page.waitForSelector('html:not([data-has-hydrated="false"])')
        return page
      }),
    options
  )
}

/** Adds the lab's page of examples/publications, as `page`, and its pictures to `assets`. */
export function addLab({folder}, page, assets) {
  const from = (name) => join(root, 'examples/publications', name)
  cpSync(from('lab.bib'), join(folder, 'lab.bib'))
  // A link checker must not take a file on the site for a missing page.
  edit({folder}, 'lab.bib', 'https://example.org/papers/kelp.pdf', 'waves.svg')
  cpSync(from('assets'), join(folder, assets, 'assets'), {recursive: true})
  const markdown = readFileSync(from('lab.md'), 'utf8')
  writeFileSync(join(folder, page), markdown.replace('assets: assets/', 'assets: /assets/'))
}

/** Writes a style that is found before the built-in one of that name, and adds "Finis" to a list. */
export function shadowStyle({folder}, name, where = '.') {
  const path = join(folder, where, `${name}.bst`)
  writeFileSync(path, getStyle(name).replace('\\end{thebibliography}', 'Finis$&'))
  return () => rmSync(path)
}

/** Makes the first chapter cite one more work, ahead of the second's. */
export const citeEarlier = (site) =>
  edit(site, `${site.docs}/index.md`, 'The method', '[@fuerer2009] The method')

/** On every built page: each id is there once, each number is one work's, and each link arrives. */
export async function assertPagesAreSound(site) {
  const files = readdirSync(join(site.folder, site.output), {recursive: true})
  const routes = files
    .filter((file) => file.endsWith('.html'))
    .map((file) => `/${file.replaceAll(sep, '/')}`)
  await visit(site, async (open) => {
    const {faults, links} = await (await open('/')).evaluate(findFaults, routes)
    assert.deepEqual(faults, [])
    assert.ok(links > 30, `only ${links} links were found`)
  })
}

/** Runs in the browser. */
async function findFaults(routes) {
  const faults = []
  let links = 0
  const load = async (url) =>
    new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html')
  for (const route of routes) {
    const page = await load(route)
    const all = (selector) => [...page.querySelectorAll(selector)]
    const ids = all('[id]').map(({id}) => id)
    for (const id of ids.filter((id, at) => ids.indexOf(id) !== at))
      faults.push(`${route} repeats #${id}`)
    const shown = [page.body.querySelector('main'), ...all('title, nav, aside')]
    const texts = [
      ...shown.map((node) => node?.textContent),
      ...all('meta').map((meta) => meta.content)
    ]
    if (!route.includes('traps') && /@[a-z]+\d{4}/.test(texts.join()))
      faults.push(`${route} shows a key`)
    for (const link of all('a[role="doc-biblioref"], a.bib-backref')) {
      links++
      const url = new URL(link.getAttribute('href'), new URL(route, location))
      const there = await load(url)
      const target = url.hash
        ? there.getElementById(decodeURIComponent(url.hash.slice(1)))
        : there.querySelector('main')
      const label = target?.matches('li') && target.querySelector('.bib-label').textContent
      const isMisnumbered = label && /^\d+$/.test(link.text) && label !== `[${link.text}]`
      if (!target || isMisnumbered)
        faults.push(`${route}: "${link.text}" leads to ${url}, ${label}`)
    }
  }
  return {faults, links}
}

/** From `chapter`, which cites harvey2021 last: its card, its entry on the list page, and back. */
export function assertReaderCanFollow(site, chapter) {
  return visit(site, async (open) => {
    const page = await open(chapter)
    const citation = page.locator('#cite-harvey2021-1')
    assert.equal(await citation.textContent(), '6')
    assert.equal(await page.locator('.bibliography').count(), 0)
    // The script may come after the pointer does.
    const card = page.locator('.bib-card:has(math)')
    for (let tries = 0; !(await card.isVisible()); tries++) {
      assert.ok(tries < 60, 'no card opens')
      await page.mouse.move(0, 0)
      await citation.hover()
      await card.waitFor({timeout: 2000}).catch(() => {})
    }
    await citation.click()
    const entry = page.locator('#ref-harvey2021:target')
    await entry.waitFor()
    assert.deepEqual(await keysOf(page), BOOK_ORDER)
    await entry.getByRole('link', {name: 'Fourier transforms'}).click()
    await page.waitForSelector('#cite-harvey2021-1:target')
    await page.goBack()
    await page.waitForSelector('#ref-harvey2021')
  })
}

/** On a phone, with the theme's own rules for formulas, `details` and code at work. */
export function assertLabHolds(site, contents) {
  const phone = {viewport: {width: 375, height: 700}}
  return visit(
    site,
    async (open) => {
      const page = await open('/lab/')
      const years = await page.$$eval(contents, (links) => links.map((link) => link.hash))
      assert.deepEqual(years.slice(-3), ['#2025', '#2024', '#2023'])
      await page.locator('.bib-source > summary').first().click()
      await page.getByRole('button', {name: 'Copy', exact: true}).waitFor()
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375)
      const heightOf = async (selector) => (await page.locator(selector).boundingBox()).height
      assert.ok((await heightOf('[data-key="ito2024drift"] math')) < 30, 'a formula falls apart')
      assert.ok((await heightOf('[data-key="ito2024drift"] .bib-source')) < 45, 'BibTeX is a box')
      const indent = await page.$eval(
        '.bibliography ol',
        (list) => getComputedStyle(list).paddingLeft
      )
      assert.equal(indent, '0px', "the theme's rules outrank ours")
      await page.getByRole('searchbox', {name: 'Search publications'}).fill('sorensen')
      await page.locator('[data-key="ito2024drift"]').waitFor({state: 'hidden'})
      assert.ok(await page.locator('[data-key="lindqvist2024urchins"]').isVisible())
    },
    phone
  )
}

/** The heading of a list has the size, and the space above it, of the heading `other`. */
export async function assertHeadingsMatch(page, ours, other) {
  const measure = (selector) =>
    page.$eval(selector, (heading) => {
      const {fontSize, marginTop} = getComputedStyle(
        heading.closest('.sl-heading-wrapper') ?? heading
      )
      return {fontSize, marginTop}
    })
  assert.deepEqual(await measure(ours), await measure(other))
}

/**
 * Keeps `chapter` open, which cites karatsuba1962 second, and sees it change as other files do.
 * `newPage` is the file and the front matter of a page that the sidebar puts just before it.
 */
export function assertDevServerRenumbers(site, chapter, [newPage, matter]) {
  return withDevServer(site, async ({url, waitFor}) => {
    await waitFor(chapter, '</html>')
    const browser = await launchChromium()
    const added = join(site.folder, site.docs, newPage)
    const undos = [() => rmSync(added, {force: true})]
    try {
      const page = await browser.newPage()
      page.setDefaultTimeout(DEV_PATIENCE_MS)
      const citation = '[data-cites="karatsuba1962"] a'
      const shows = (number) => page.locator(citation, {hasText: String(number)}).waitFor()
      await page.goto(url + chapter)
      await shows(2)
      undos.push(citeEarlier(site))
      await shows(3)
      writeFileSync(added, `---\ntitle: Added\n${matter}\n---\n\nFirst [@harvey2021].\n`)
      await shows(4)
      rmSync(added)
      await shows(3)
      undos.push(edit(site, 'refs.bib', 'Many-Digital', 'Multidigit'))
      await page.locator(`${citation}[title*="Multidigit"]`).waitFor()
      undos.push(shadowStyle(site, 'numeric'))
      await page.goto(new URL('references', url + site.book).href)
      await page.locator('.bibliography', {hasText: 'Finis'}).waitFor()
    } finally {
      await browser.close()
      for (const undo of undos) undo()
    }
  })
}
