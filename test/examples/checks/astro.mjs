import assert from 'node:assert/strict'
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {astroSite, checkAstroSite} from '../astro-site.mjs'
import {browse} from '../browser.mjs'
import {build, edit} from '../host.mjs'

// Astro 7 needs a newer Node than the project does; `npm run` finds this one first.
export const packages = ['node@24.21.0', '@astrojs/markdown-remark@7.3.10']

/** Each citation and list as the browser reads it, whatever the spelling of its entities. */
async function renderedParts(site) {
  await build(site)
  const parts = []
  for (const route of ['/', '/mdx', '/notes/multiplication', ...site.routes]) {
    await browse(join(site.folder, site.output), route, async (page) => {
      const html = (nodes) => nodes.map((node) => node.outerHTML)
      parts.push(...(await page.$$eval('.citation, .bibliography', html)))
    })
  }
  return parts
}

export default async function checkAstro({folder, check}) {
  const site = astroSite(folder, ['--ignore-lock'])
  if (!(await checkAstroSite(site, check))) return

  await check('gives the same HTML with unified as with Sätteri', async () => {
    const satteri = await renderedParts(site)
    const undo = edit(
      site,
      site.config,
      'export default defineConfig({',
      `import {unified} from '@astrojs/markdown-remark'
       export default defineConfig({markdown: {processor: unified()},`
    )
    assert.deepEqual(await renderedParts(site).finally(undo), satteri)
    assert.ok(satteri.length > 20)
  })

  // Astro's loader only logs a Markdown entry that fails, and keeps it for the next build.
  await check('fails under strict for a collection of plain Markdown, each time', async () => {
    rmSync(join(folder, site.pages[1]))
    edit(site, site.config, 'bibliography:', 'strict: true, bibliography:')
    await assert.rejects(build(site), /no entry .?lost/)
    await assert.rejects(build(site), /no entry .?lost/)
  })
}
