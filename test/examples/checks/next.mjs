import assert from 'node:assert/strict'
import {build, checkHost, edit, htmlAt} from '../host.mjs'

// The page of traps has a table and a footnote.
export const packages = ['remark-gfm']

export default async function checkNext({folder, check}) {
  const site = {
    folder,
    config: 'next.config.mjs',
    output: 'out',
    pages: ['app/traps/page.mdx'],
    routes: ['/traps'],
    dev: ['--hostname', '127.0.0.1']
  }
  edit(site, site.config, "'remark-frontmatter',", "'remark-frontmatter', 'remark-gfm',")
  if (!(await checkHost(site, check))) return

  await check('shows an edit in the next build under webpack too', async () => {
    edit(site, 'package.json', 'next build', 'next build --webpack')
    await build(site)
    edit(site, 'refs.bib', 'Faster Integer', 'Swifter Integer')
    await build(site)
    assert.match(htmlAt(site, '/'), /Swifter Integer/)
  })
}
