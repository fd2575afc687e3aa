import assert from 'node:assert/strict'
import {
  addLab,
  assertDevServerRenumbers,
  assertHeadingsMatch,
  assertLabHolds,
  assertPagesAreSound,
  assertReaderCanFollow,
  citeEarlier,
  keysOf,
  shadowStyle,
  textsOf,
  visit
} from '../book.mjs'
import {build, checkHost, htmlAt} from '../host.mjs'

// It adds an old version, which moves the book to /docs/next.
export const fixtures = ['docusaurus']

async function assertPieces(open) {
  const page = await open('/blog')
  assert.equal(await page.locator('.bibliography').count(), 0)
  assert.deepEqual(await textsOf(page, '.citation a'), ['3', '2', '1', '1', '2', '3'])
  await page.locator('.citation a').first().click()
  await page.waitForSelector('#ref-schoenhage1971:target')

  await open('/blog/2021/01/01/whole')
  await assertHeadingsMatch(page, '#references', '#a-heading')

  await open('/apart')
  assert.match(await page.title(), /^A page apart \(Cooley and Tukey, 1965\)/)
  assert.match(await page.innerText('main'), /The host \[2\].*The last step \[see also 3, p\. 3\]/s)
  const contents = await textsOf(page, '.table-of-contents a')
  assert.deepEqual(contents, ['A heading [<b> 1]', "A partial's heading", 'References'])

  await open('/docs/references')
  assert.deepEqual(await keysOf(page), ['cooley1965', 'knuth1997'])
}

export default async function checkDocusaurus({folder, check}) {
  const site = {
    folder,
    config: 'docusaurus.config.mjs',
    output: 'build',
    pages: ['src/pages/traps.md'],
    routes: ['/traps'],
    docs: 'docs',
    book: '/docs/next/'
  }
  const chapter = '/docs/next/splitting'
  addLab(site, 'src/pages/lab.md', 'static')
  if (!(await checkHost(site, check))) return

  // That ended on a failed build. This one leaves a site to look at, and a cache for the next.
  if (!(await check('builds again', () => build(site)))) return
  await check('has sound ids, numbers and links', () => assertPagesAreSound(site))
  await check('leads to the list and back', () => assertReaderCanFollow(site, '/docs/next/fourier'))
  await check('serves excerpts, partials, titles and versions', () => visit(site, assertPieces))
  await check("holds a lab's page", () => assertLabHolds(site, '.table-of-contents a'))

  await check('renumbers in a cached build, and finds a new style', async () => {
    // The style is a post's, so a rebuild for it cannot hide a miss in the book.
    const undos = [citeEarlier(site), shadowStyle(site, 'plain', 'blog')]
    try {
      await build(site)
      assert.match(htmlAt(site, chapter), /#ref-karatsuba1962\b[^>]*>3</)
      assert.match(htmlAt(site, '/blog/2021/03/01/reached'), /Finis/)
    } finally {
      for (const undo of undos) undo()
    }
  })

  await check('renumbers in the dev server', () => {
    const dev = ['--host', '127.0.0.1', '--no-open']
    return assertDevServerRenumbers({...site, dev}, chapter, ['added.md', 'sidebar_position: 1.5'])
  })
}
