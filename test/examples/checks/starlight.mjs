import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {gunzipSync} from 'node:zlib'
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
import {build, edit, htmlAt} from '../host.mjs'

export const fixtures = ['starlight']
// Astro 7 needs a newer Node than the project does; `npm run` finds this one first.
export const packages = ['node@24.21.0']

const LOCALES = "locales: {root: {label: 'English', lang: 'en'}, fr: {label: 'Français'}},"

async function assertPagesApart(open) {
  const page = await open('/apart/')
  assert.deepEqual(await textsOf(page, '.starlight-aside__title'), ['One [1]'])
  assert.deepEqual(
    (await textsOf(page, 'starlight-toc a')).map((text) => text.trim()),
    ['Overview', 'A heading [1]', 'Works cited']
  )
  assert.match(await page.innerText('main'), /The host \[2\].*The last step \[see also 3, p\. 3\]/s)
  await assertHeadingsMatch(page, '#works-cited', '#a-heading-1')
  await open('/fr/references/')
  assert.deepEqual(await keysOf(page), ['harvey2021', 'knuth1997', 'fuerer2009'])
}

function assertIndexIsClean({folder, output}) {
  const fragments = join(folder, output, 'pagefind/fragment')
  const text = readdirSync(fragments)
    .map((name) => gunzipSync(readFileSync(join(fragments, name))))
    .join()
  assert.match(text, /Faster Integer Multiplication/)
  assert.match(text, /Kelp Forests/)
  assert.doesNotMatch(text, /↩|Cited in|@article|@[a-z]+\d{4}/)
}

export default async function checkStarlight({folder, check}) {
  const dev = ['--host', '127.0.0.1', '--ignore-lock']
  const site = {folder, output: 'dist', docs: 'src/content/docs', book: '/', dev}
  const chapter = '/methods/splitting/'
  addLab(site, `${site.docs}/lab.md`, 'public')
  edit(site, 'astro.config.mjs', 'sidebar:', `${LOCALES} sidebar:`)

  const built = await check('builds with no warning', async () => {
    assert.doesNotMatch(await build(site), /: warning: |\[astro-bibtex\]/)
  })
  if (!built) return
  await check('has sound ids, numbers and links', () => assertPagesAreSound(site))
  await check('leads to the list and back', () => assertReaderCanFollow(site, '/methods/fourier/'))
  await check('serves asides, partials, headings and locales', () => visit(site, assertPagesApart))
  await check("holds a lab's page", () => assertLabHolds(site, 'starlight-toc a'))
  await check('keeps the search index clean', () => assertIndexIsClean(site))

  await check('renumbers in a cached build, and finds a new style', async () => {
    const undos = [citeEarlier(site)]
    try {
      await build(site)
      assert.match(htmlAt(site, chapter), /#ref-karatsuba1962"[^>]*>3</)
      undos.push(shadowStyle(site, 'numeric'))
      await build(site)
      assert.match(htmlAt(site, '/references/'), /Finis/)
    } finally {
      for (const undo of undos) undo()
    }
  })

  await check('renumbers in the dev server', () => {
    // The dev server shows drafts, so this one would count.
    edit(site, `${site.docs}/methods/unfinished.md`, ' [@harvey2021]', '')
    return assertDevServerRenumbers(site, chapter, ['methods/added.md', 'sidebar: {order: 0}'])
  })
}
