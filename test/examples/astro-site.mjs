import assert from 'node:assert/strict'
import {rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {assertAccessible, browse} from './browser.mjs'
import {withDevServer} from './dev-server.mjs'
import {build, checkHost, edit} from './host.mjs'

/** The Astro example, for `checkHost`. */
export function astroSite(folder, dev = []) {
  return {
    folder,
    config: 'astro.config.mjs',
    output: 'dist',
    pages: ['src/notes/traps.md', 'src/notes/traps-x.mdx'],
    routes: ['/notes/traps', '/notes/traps-x'],
    dev: ['--host', '127.0.0.1', ...dev]
  }
}

/** What must hold in each version of Astro. Gives whether the site built. */
export async function checkAstroSite(site, check) {
  if (!(await checkHost(site, check))) return false
  await check("has a lab's page and a page for each paper", () => assertPapers(site))
  await check('refreshes papers and renumbers a book in the dev server', () => assertDev(site))
  return true
}

async function assertPapers(site) {
  await build(site)
  await browse(join(site.folder, site.output), '/lab/', async (page) => {
    await page.getByRole('searchbox').waitFor()
    await assertAccessible(page)
    await page.getByRole('link', {name: 'Papers', exact: true}).click()
    await page.getByRole('link', {name: 'Urchin Barrens'}).click()
    await page.waitForURL('**/papers/lindqvist2024urchins/')
    const tags = await page.$$eval('meta[name^="citation_"]', (all) =>
      all.map(({name, content}) => `${name}: ${content}`)
    )
    for (const tag of [
      'citation_title: Urchin Barrens Recover in Patches',
      'citation_author: Sørensen, Bjørn',
      'citation_pdf_url: https://example.org/papers/urchins.pdf'
    ]) {
      assert.ok(tags.includes(tag), `no ${tag} in ${tags}`)
    }
    assert.doesNotMatch(await page.content(), /second reviewer/, 'a private field is shown')
    await assertAccessible(page)
  })
}

/** With `site`, the files in src/pages are a book. */
async function assertDev(site) {
  const list = join(site.folder, 'src/pages/references.md')
  writeFileSync(list, '# References\n')
  const undos = [
    () => rmSync(list),
    edit(site, site.config, 'bibliography:', "site: {list: 'references.md'}, bibliography:"),
    edit(site, 'src/pages/mdx.mdx', 'style: author-year\n', '')
  ]
  const cites = (number) => (html) =>
    new RegExp(`"/references/#ref-harvey2021"[^>]*>${number}<`).test(html)
  try {
    await withDevServer(site, async ({waitFor}) => {
      await waitFor('/mdx/', cites(3))
      undos.push(edit(site, 'src/pages/index.md', '[@fuerer2009]', ''))
      await waitFor('/mdx/', cites(2))
      await waitFor('/papers/lindqvist2024urchins/', 'in Patches')
      undos.push(edit(site, 'lab.bib', 'in Patches', 'in Spots'))
      await waitFor('/papers/lindqvist2024urchins/', 'in Spots')
    })
  } finally {
    for (const undo of undos) undo()
  }
}
