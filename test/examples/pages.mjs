// Renders the example paper and publication pages, and has axe look at each in Chromium: wide and
// narrow, light and dark, with and without the stylesheet.
import assert from 'node:assert/strict'
import {cpSync} from 'node:fs'
import {basename, join} from 'node:path'
import {main} from 'bib-cli'
import {root} from '../../scripts/lib/workspace.mjs'
import {inFolder} from '../conformance/lib/programs.mjs'
import {createTally} from '../conformance/lib/tally.mjs'
import {checker} from '../lib/commands.mjs'
import {assertAccessible, browse, followCitationAndBack} from './browser.mjs'

async function assertEachLook(page) {
  await page.$$eval('details', (all) => all.map((details) => details.toggleAttribute('open')))
  for (const styled of [true, false]) {
    if (!styled) await page.$eval('style', (style) => style.remove())
    for (const width of [1200, 340]) {
      await page.setViewportSize({width, height: 800})
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({colorScheme})
        await assertAccessible(page)
      }
      const needed = await page.$eval('html', (html) => html.scrollWidth)
      if (styled) assert.ok(needed <= width, `the page is ${needed} wide in ${width}`)
    }
  }
}

const tally = createTally()
await inFolder({}, async (folder) => {
  cpSync(join(root, 'examples/publications/assets'), join(folder, 'assets'), {recursive: true})
  for (const path of ['paper/paper', 'publications/publications', 'publications/lab']) {
    const name = basename(path)
    await checker(tally, name)('renders and is accessible', async () => {
      const [page, output] = [join(root, `examples/${path}.md`), join(folder, `${name}.html`)]
      assert.equal(await main(['render', page, '--strict', '--standalone', '-o', output]), 0)
      await browse(folder, `/${name}`, assertEachLook)
    })
  }
  await checker(tally, 'paper')('links a citation to its entry and back', () =>
    browse(folder, '/paper', followCitationAndBack)
  )
})
tally.finish()
