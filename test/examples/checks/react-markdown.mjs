import assert from 'node:assert/strict'
import {join} from 'node:path'
import {succeed} from '../../lib/commands.mjs'
import {assertAccessible, browse, followCitationAndBack} from '../browser.mjs'

/** Runs as a script of the page, which the policy binds as it does not bind Playwright's calls. */
const TRY_EVAL = `
  try { new Function(''); document.body.dataset.eval = 'allowed' }
  catch { document.body.dataset.eval = 'refused' }`

/** The plugin tries `new Function` once, to learn whether it may compile a style. */
const REFUSED_EVAL = /'script-src'/

export default async function checkReactMarkdown({folder, check}) {
  if (!(await check('builds', () => succeed(['npm', 'run', 'build'], {cwd: folder})))) return

  const assertRenders = async (page) => {
    await page.route('**/try-eval.js', (route) =>
      route.fulfill({contentType: 'text/javascript', body: TRY_EVAL})
    )
    await page.addScriptTag({url: '/try-eval.js'})
    assert.equal(await page.getAttribute('body', 'data-eval'), 'refused')

    assert.match(await page.innerText('main p'), /^Harvey and van.der Hoeven.\[1\] reached/)
    assert.match(
      await page.innerText('#ref-schoenhage1971 .bib-entry'),
      /^Schönhage & Strassen, Schnelle Multiplikation großer Zahlen \(1971\)\.$/
    )
    assert.equal(await page.locator('#ref-harvey2021 math').count(), 1)
    await assertAccessible(page)
    await followCitationAndBack(page)
  }
  await check('renders under a policy that forbids eval', () =>
    browse(join(folder, 'dist'), '/', assertRenders, {expectedError: REFUSED_EVAL})
  )
}
