import assert from 'node:assert/strict'
import {join} from 'node:path'
import {root} from '../../../scripts/lib/workspace.mjs'
import {succeed} from '../../lib/commands.mjs'
import {assertAccessible, browse, followCitationAndBack} from '../browser.mjs'

const LOOPING_STYLE = 'ENTRY {} {} {}\nFUNCTION {spin} { {#1} {} while$ }\nREAD\nEXECUTE {spin}\n'
const INVENTED_ENTRY =
  '@book{zoe, author = {Zoë Ek}, title = {Tea}, publisher = {Leaf}, year = 2001}'

function settled(page) {
  return page.waitForSelector('#result[aria-busy=false]')
}

function waitForText(page, selector, hasText) {
  return page.locator(selector, {hasText}).first().waitFor()
}

async function typeAtEnd(page, editor, text) {
  await page.click(`#${editor} .cm-content`)
  await page.keyboard.press('Control+End')
  await page.keyboard.type(text)
}

/** Drags files, given as bytes by name, into the window and lets go over its middle. */
function drop(page, files) {
  const list = Object.entries(files).map(([name, bytes]) => [name, [...bytes]])
  return page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer()
    for (const [name, bytes] of dropped) {
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name))
    }
    for (const type of ['dragenter', 'drop']) {
      const event = new DragEvent(type, {dataTransfer, bubbles: true, cancelable: true})
      document.elementFromPoint(innerWidth / 2, innerHeight / 2).dispatchEvent(event)
    }
  }, list)
}

const scenarios = {
  'follows a citation and back': followCitationAndBack,

  async 'renders what is typed, and marks an unknown key at its line'(page) {
    await typeAtEnd(page, 'markdown', '\nTyped [@liang1983; @knuth1918].')
    await waitForText(page, '#page p', /^Typed \[5.*knuth1918\?\]\.$/)
    await waitForText(page, '#messages li', /did you mean knuth1981.*paper\.md:11$/)
    assert.match(await page.innerText('#markdown .cm-lintRange'), /knuth1918/)
  },

  async 'lints an entry that is not cited, and leads to its line'(page) {
    await typeAtEnd(page, 'bib', '@book{x, title = {T}, yaer = 2001}')
    await page.click('#bst-name')
    await page.locator('#messages li', {hasText: 'yaer'}).first().getByRole('button').click()
    await page.keyboard.type('?')
    await waitForText(page, '#bib .cm-line', '?yaer')
  },

  async 'picks a style and shows its .bbl'(page) {
    await page.selectOption('#style', 'alpha')
    await waitForText(page, '#page .bib-label', '[KP81]')
    await page.click('#bbl-tab')
    await waitForText(page, '#bbl .cm-line', '\\bibitem[HL87]{hirschberg1987}')
  },

  async 'opens a dropped database in Windows-1252, and names a file it cannot use'(page) {
    await drop(page, {'mine.bib': Buffer.from(INVENTED_ENTRY, 'latin1'), 'notes.pdf': [0]})
    await waitForText(page, '#ref-zoe', 'Zoë Ek')
    await waitForText(page, '#messages li', 'notes.pdf was not opened')
    assert.equal(await page.innerText('#bib-name'), 'mine.bib')
  },

  async 'opens a page whose front matter names other files, and keeps it harmless'(page) {
    const text = '---\nbibliography: ../all.bib\n---\n[@liang1983] [x](javascript:y) <img src=z>'
    await page.setInputFiles('#files', {name: 'a.md', mimeType: '', buffer: Buffer.from(text)})
    await waitForText(page, '#page p', /^\[1\] x/)
    assert.doesNotMatch(await page.innerHTML('#page'), /javascript:|<img/)
  },

  async 'survives a style that loops for ever'(page) {
    await drop(page, {'loop.bst': Buffer.from(LOOPING_STYLE)})
    await waitForText(page, '#messages .error', /loop\.bst/)
    assert.equal(await page.innerText('#timing'), 'Out of date')
    await page.selectOption('#style', 'author-year')
    await waitForText(page, '#page .citation', 'Liang, 1983')
    await page.selectOption('#style', 'your loop.bst')
    await waitForText(page, '#messages .error', /loop\.bst/)
  },

  async 'replaces a worker that no longer answers'(page) {
    await page.workers()[0].evaluate(() => {
      globalThis.postMessage = () => {}
    })
    await typeAtEnd(page, 'markdown', '\nStill here.')
    await waitForText(page, '#page p', 'Still here.')
  },

  async 'is accessible and fits, wide and narrow, light and dark'(page) {
    await typeAtEnd(page, 'markdown', '\n[@unknown]')
    await settled(page)
    for (const width of [1440, 360]) {
      for (const colorScheme of ['light', 'dark']) {
        await page.setViewportSize({width, height: 800})
        await page.emulateMedia({colorScheme})
        await assertAccessible(page)
        assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width)
      }
    }
  }
}

export default async function checkPlayground({folder, check}) {
  await check('has sound types', () =>
    succeed([join(root, 'node_modules/.bin/tsc')], {cwd: folder})
  )
  if (!(await check('builds', () => succeed(['npm', 'run', 'build'], {cwd: folder})))) return
  await browse(join(folder, 'dist'), '/', async (page) => {
    for (const [name, scenario] of Object.entries(scenarios)) {
      await check(name, async () => {
        await page.goto(new URL('/', page.url()).href)
        await settled(page)
        await scenario(page)
      })
    }
  })
}
