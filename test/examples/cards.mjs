// Drives `unified-bibtex/client` in Chromium, by mouse, keyboard and touch: the cards, copying and
// the search. The pages have a strict Content-Security-Policy, and axe looks at them.
import assert from 'node:assert/strict'
import {createHash} from 'node:crypto'
import {cpSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex from 'remark-bibtex'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {root} from '../../scripts/lib/workspace.mjs'
import {inFolder} from '../conformance/lib/programs.mjs'
import {createTally} from '../conformance/lib/tally.mjs'
import {checker} from '../lib/commands.mjs'
import {assertAccessible, browse} from './browser.mjs'

const EXAMPLE = join(root, 'examples/publications')
/** The `style` attributes that the HTML has for pages with no stylesheet, and no others. */
const STYLES = ['list-style:none', 'object-fit:contain'].map(
  (style) => `'sha256-${createHash('sha256').update(style).digest('base64')}'`
)
const POLICY = `default-src 'self'; require-trusted-types-for 'script'; style-src-attr 'unsafe-hashes' ${STYLES.join(' ')}`
const THEME = 'html {color-scheme: light dark; background: Canvas}'
const SPACE = 'Words that fill the page.\n\n'.repeat(40)
const CITING = `Kelp [@okafor2025kelp] and patches [@lindqvist2024urchins].

A range [@okafor2025kelp; @lindqvist2024urchins; @haddad2025gauges; @ito2024drift], and a group
[@okafor2025kelp; @haddad2025gauges].

${SPACE}The end [@haddad2023thesis].
`

const SAME_AUTHOR = {
  bibliography: undefined,
  bibliographyText: `@book{a, author = {Ann Ash}, title = {Early Work}, publisher = {P}, year = 2001}
    @book{b, author = {Ann Ash}, title = {Late Work}, publisher = {P}, year = 2002}`
}

function render(value, options = {}, path = join(EXAMPLE, 'page.md')) {
  const file = unified()
    .use([remarkParse, remarkFrontmatter])
    .use(remarkBibtex, {bibliography: join(EXAMPLE, 'lab.bib'), strict: true, ...options})
    .use([remarkRehype, rehypeStringify])
    .processSync({value, path})
  assert.deepEqual(file.messages, [])
  return String(file)
}

function toDocument(html, up = '') {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Page</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="${up}assets/waves.svg"><link rel="stylesheet" href="${up}style.css">
<link rel="stylesheet" href="${up}theme.css">
<script src="${up}client.js"></script><script src="${up}client.js"></script>
<main><h1>Page</h1>${html}</main></html>`
}

function writeSite(folder) {
  cpSync(join(EXAMPLE, 'assets'), join(folder, 'assets'), {recursive: true})
  cpSync(fileURLToPath(import.meta.resolve('remark-bibtex/client')), join(folder, 'client.js'))
  cpSync(fileURLToPath(import.meta.resolve('remark-bibtex/style.css')), join(folder, 'style.css'))
  writeFileSync(join(folder, 'theme.css'), THEME)
  const write = (name, html) => writeFileSync(join(folder, name), toDocument(html))
  write('paper.html', render(CITING))
  write('plain.html', render(CITING, {suppressBibliography: true}))
  write('lab.html', render(`${readFileSync(join(EXAMPLE, 'lab.md'))}\nSee [@okafor2025kelp].`))
  write('repeated.html', render('[@a] [@b]', {...SAME_AUTHOR, style: 'chicago17'}))
  writeBook(folder)
}

/** A chapter whose citations lead to the list on another page, by a relative address. */
function writeBook(folder) {
  const pages = {'part/chapter': `# Chapter\n\n${CITING}`, references: '# References\n'}
  const source = join(folder, 'book')
  mkdirSync(join(source, 'part'), {recursive: true})
  for (const [path, value] of Object.entries(pages))
    writeFileSync(join(source, `${path}.md`), value)
  const site = {folder: source, list: 'references.md', url: '../{path}.html'}
  for (const [path, value] of Object.entries(pages)) {
    const html = render(value.replace(/^# .*/, ''), {site}, join(source, `${path}.md`))
    const up = path.includes('/') ? '../../' : '../'
    writeFileSync(join(source, `${path}.html`), toDocument(html, up))
  }
}

const card = (page) => page.locator('.bib-card')
const citation = (page, index) => page.locator('[role="doc-biblioref"]').nth(index)
const hash = (page) => new URL(page.url()).hash

async function assertCard(page, pattern) {
  await card(page).filter({hasText: pattern}).waitFor()
  assert.equal(await card(page).count(), 1)
  const {x, y, width, height} = await card(page).boundingBox()
  const window = page.viewportSize()
  assert.ok(x >= 0 && x + width <= window.width, `from ${x} to ${x + width} across`)
  assert.ok(y >= 0 && y + height <= window.height, `from ${y} to ${y + height} down`)
}

/** Lets the page draw and every timer run out, so that what has not happened by then will not. */
async function settle(page) {
  await page.screenshot({clip: {x: 0, y: 0, width: 1, height: 1}, caret: 'initial'})
  await page.clock.runFor(1000)
}

async function assertNoCard(page) {
  await settle(page)
  assert.equal(await card(page).count(), 0)
}

async function assertShown(page, keys, status) {
  const items = page.locator('.bib-publications li:visible')
  assert.deepEqual(await items.evaluateAll((all) => all.map((item) => item.dataset.key)), keys)
  assert.equal(await page.getByRole('status').textContent(), status)
}

/** As a router does it: new content and a new address, with no load. */
function navigate(page, path) {
  return page.evaluate(async (address) => {
    const request = new XMLHttpRequest()
    request.open('GET', address)
    request.responseType = 'document'
    await new Promise((onload) => Object.assign(request, {onload}).send())
    history.pushState(null, '', address)
    document.body.replaceChildren(request.response.querySelector('main'))
  }, path)
}

const mouse = {
  async 'a card has the entry with its math, and no back links, ids or tooltip'(page) {
    await citation(page, 0).hover()
    await assertCard(page, /Kelp Forests/)
    assert.equal(await card(page).locator('math').count(), 1)
    assert.equal(await card(page).locator('.bib-backref, [id]').count(), 0)
    assert.equal(await citation(page, 0).getAttribute('title'), null)
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({colorScheme})
      await citation(page, colorScheme === 'dark' ? 1 : 0).hover()
      await assertCard(page, colorScheme === 'dark' ? /Urchin/ : /Kelp Forests/)
      await assertAccessible(page)
    }
  },
  async 'it stays under the pointer, and closes when that leaves'(page) {
    await citation(page, 0).hover()
    await card(page).hover()
    await settle(page)
    await assertCard(page, /Kelp Forests/)
    await page.mouse.move(700, 5)
    await assertNoCard(page)
  },
  async 'its links work'(page) {
    await page.route('https://doi.org/**', (route) => route.fulfill({body: 'The paper'}))
    await citation(page, 1).hover()
    await card(page).getByRole('link').click()
    await page.waitForURL('https://doi.org/10.5555/men.2024.402')
  },
  async 'Escape closes it, and it stays closed'(page) {
    await citation(page, 0).hover()
    await assertCard(page, /Kelp/)
    await page.keyboard.press('Escape')
    await citation(page, 0).hover({position: {x: 2, y: 8}})
    await assertNoCard(page)
  },
  async 'a range shows all its entries from either end, and a group one at a time'(page) {
    for (const end of [2, 3]) {
      await citation(page, end).hover()
      await assertCard(page, /\[1\].*Kelp.*\[2\].*Urchin.*\[3\].*Gauges.*\[4\].*Drift/s)
      await page.keyboard.press('Escape')
    }
    await citation(page, 5).hover()
    await assertCard(page, /^\s*Samir Haddad.*Gauges/s)
    assert.equal(await page.locator('.bib-row').count(), 1)
  },
  async 'at the foot of the window it opens above'(page) {
    await citation(page, 6).evaluate((link) =>
      scrollBy(0, link.getBoundingClientRect().bottom - innerHeight + 10)
    )
    const {x, y} = await citation(page, 6).boundingBox()
    await page.mouse.move(x + 3, y + 8)
    await assertCard(page, /Gdańsk/)
    assert.ok((await card(page).boundingBox()).y < y)
  },
  async 'a click leads to the entry, and the jump back opens nothing'(page) {
    await citation(page, 0).hover()
    await assertCard(page, /Kelp/)
    await citation(page, 0).click()
    await assertNoCard(page)
    assert.equal(hash(page), '#ref-okafor2025kelp')
    // The pointer rests where the citation comes to be again.
    await page.goBack()
    await assertNoCard(page)
    await page.locator('.bib-backref').first().click()
    await assertNoCard(page)
  },
  async 'with no list, it shows the preview'(page) {
    await navigate(page, '/plain')
    await page.locator('.citation span').first().hover()
    await assertCard(page, /Kelp Forests/)
    assert.equal(await page.locator('.citation span').first().getAttribute('title'), null)
  },
  async 'a rule for the same author is spelled out'(page) {
    await navigate(page, '/repeated')
    assert.match(await page.locator('#ref-b').textContent(), /^———/)
    await citation(page, 1).hover()
    await assertCard(page, /^\s*Ash, Ann\. 2002\. Late Work/)
    assert.equal(await card(page).locator('em, i').count(), 1)
  },
  async 'client-side navigation closes it, and the new page works'(page) {
    await citation(page, 1).hover()
    await assertCard(page, /Urchin/)
    await navigate(page, '/lab')
    await assertNoCard(page)
    await citation(page, 0).hover()
    await assertCard(page, /Kelp Forests/)
    await page.getByRole('searchbox').fill('urchin')
    await assertShown(page, ['lindqvist2024urchins'], '1 of 6')
  }
}

const keyboard = {
  async 'focus opens a card, Tab reaches its links, and Escape returns'(page) {
    await page.keyboard.press('Tab')
    await assertCard(page, /Kelp Forests/)
    assert.equal(await citation(page, 0).getAttribute('aria-describedby'), 'bib-card')
    await page.keyboard.press('Tab')
    await assertCard(page, /Urchin/)
    await page.keyboard.press('Tab')
    await page.locator('.bib-card a:focus').waitFor()
    await page.keyboard.press('Escape')
    await assertNoCard(page)
    await page.locator('#cite-lindqvist2024urchins-1:focus').waitFor()
  },
  async 'Tab goes on from a card to the next citation'(page) {
    for (let presses = 0; presses < 4; presses++) await page.keyboard.press('Tab')
    await page.locator('#cite-okafor2025kelp-2:focus').waitFor()
    await assertCard(page, /Drift/)
  },
  async 'Enter leads to the entry, and the jump back opens nothing'(page) {
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await assertNoCard(page)
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await page.locator('#cite-okafor2025kelp-1:focus').waitFor()
    await assertNoCard(page)
    await page.keyboard.press('Tab')
    await page.keyboard.press('Shift+Tab')
    await assertCard(page, /Kelp Forests/)
  }
}

const touch = {
  async 'the first tap opens a card, and the second follows the link'(page) {
    await citation(page, 2).tap()
    await assertCard(page, /Kelp.*Drift/s)
    assert.equal(hash(page), '')
    await assertAccessible(page)
    await citation(page, 2).tap()
    await assertNoCard(page)
    assert.equal(hash(page), '#ref-okafor2025kelp')
    await page.locator('.bib-backref').first().tap()
    await assertNoCard(page)
  },
  async 'a tap on the card keeps it, and one elsewhere closes it'(page) {
    await citation(page, 0).tap()
    await card(page).tap()
    await settle(page)
    await assertCard(page, /Kelp/)
    await page.locator('h1').tap()
    await assertNoCard(page)
  },
  async 'a lab page shows cut names, searches and copies'(page) {
    await navigate(page, '/lab')
    await page.locator('.bib-more').first().tap()
    await assertCard(page, /Cy Cole, Zoë Novák/)
    await page.getByRole('searchbox').tap()
    await page.keyboard.type('shores')
    await assertShown(page, ['okafor2023shores'], '1 of 6')
    await page.locator('.bib-source > summary:visible').tap()
    await page.getByRole('button', {name: 'Copy'}).tap()
    await assertCopied(page, /^@book\{okafor2023shores,/)
    assert.equal(await page.$eval('html', (html) => html.scrollWidth), 375)
  }
}

async function assertCopied(page, pattern) {
  await page.getByRole('button', {name: 'Copied'}).waitFor()
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), pattern)
}

const lab = {
  async 'the search ignores case and accents, hides empty groups, and counts'(page) {
    const box = page.getByRole('searchbox', {name: 'Search publications'})
    for (const [query, keys] of [
      ['GDANSK', ['haddad2023thesis']],
      ['sorensen bjørn', ['lindqvist2024urchins']],
      ['novak', ['haddad2025gauges']],
      ['article', []],
      ['2025 müller', ['okafor2025kelp']]
    ]) {
      await box.fill(query)
      await assertShown(page, keys, `${keys.length} of 6`)
    }
    assert.deepEqual(await page.locator('.bib-group:visible').allTextContents(), ['2025'])
    await assertAccessible(page)
    await box.press('Escape')
    assert.equal(await page.locator('.bib-publications li:visible').count(), 6)
    assert.equal(await page.locator('.bib-group:visible').count(), 3)
    assert.equal(await page.getByRole('status').textContent(), '')
  },
  async 'the buttons stay on one row when a panel opens'(page) {
    const row = page.locator('.bib-actions').first().locator('.bib-button, summary')
    for (const summary of await row.and(page.locator('summary')).all()) await summary.click()
    const tops = await row.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top))
    assert.deepEqual(tops, Array(5).fill(tops[0]))
  },
  async 'BibTeX is copied by keyboard, as it is shown'(page) {
    await page.locator('.bib-source > summary').first().press('Enter')
    await page.getByRole('button', {name: 'Copy'}).waitFor()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await assertCopied(page, /^@article\{okafor2025kelp,\n {2}author = .*\n\}$/s)
    await assertAccessible(page)
    await page.clock.runFor(3000)
    await page.getByRole('button', {name: 'Copy', exact: true}).waitFor()
  },
  async 'with no clipboard, as without TLS, it is copied all the same'(page) {
    await page.evaluate(() => Object.assign(navigator.clipboard, {writeText: undefined}))
    await page.locator('.bib-source > summary').last().click()
    await page.getByRole('button', {name: 'Copy'}).click()
    await assertCopied(page, /^@book\{okafor2023shores,/)
  }
}

const book = {
  async 'cards come from the page with the list, which is fetched once'(page) {
    const requests = []
    page.on('request', (request) => {
      if (request.resourceType() === 'xhr') requests.push(new URL(request.url()).pathname)
    })
    await citation(page, 0).hover()
    await card(page).locator('math').waitFor()
    assert.equal(await card(page).locator('.bib-cited-in').count(), 0)
    await citation(page, 3).hover()
    await assertCard(page, /\[1\].*Kelp.*\[2\].*Urchin.*\[3\].*Gauges.*\[4\].*Drift/s)
    assert.deepEqual(requests, ['/book/references.html'])
  },
  async 'when that page does not come, the preview serves'(page) {
    await page.route(
      '**/references.html',
      (route) => route.fulfill({contentType: 'text/html', body: '<p>Not this'}),
      {
        times: 1
      }
    )
    const answer = page.waitForEvent('requestfinished')
    await citation(page, 0).hover()
    await answer
    await settle(page)
    await assertCard(page, /Kelp Forests/)
  },
  async 'so it does on disk, for a range too'(page, folder) {
    await page.goto(pathToFileURL(join(folder, 'book/part/chapter.html')).href)
    await citation(page, 2).hover()
    await assertCard(page, /Kelp.*Urchin.*Gauges.*Drift/s)
  }
}

const withoutScript = {
  async 'there is no search box, and citations keep their tooltips'(page) {
    assert.equal(await page.locator('input:visible').count(), 0)
    assert.match(await citation(page, 0).getAttribute('title'), /Kelp Forests/)
  }
}

const tally = createTally()

/** Runs each check on a fresh load of one page. `browse` fails on what the policy refuses. */
function runChecks(folder, subject, path, checks, context = {}) {
  const work = async (page) => {
    const address = page.url()
    page.setDefaultTimeout(15_000)
    await page.clock.install()
    for (const [name, check] of Object.entries(checks)) {
      await checker(tally, subject)(name, async () => {
        await page.mouse.move(0, 0)
        await page.goto('about:blank')
        await page.goto(address)
        await check(page, folder)
      })
    }
  }
  const permissions = ['clipboard-read', 'clipboard-write']
  return browse(folder, path, work, {viewport: {width: 900, height: 600}, permissions, ...context})
}

await inFolder({}, async (folder) => {
  writeSite(folder)
  const phone = {viewport: {width: 375, height: 600}, hasTouch: true, isMobile: true}
  await runChecks(folder, 'cards', '/paper', {...mouse, ...keyboard})
  await runChecks(folder, 'touch', '/paper', touch, phone)
  await runChecks(folder, 'book', '/book/part/chapter.html', book)
  await runChecks(folder, 'lab', '/lab', lab)
  await runChecks(folder, 'no script', '/lab', withoutScript, {javaScriptEnabled: false})
})
tally.finish()
