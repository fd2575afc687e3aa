import assert from 'node:assert/strict'
import {htmlAt} from '../host.mjs'
import {checkSharedPages} from '../shared-pages.mjs'

export const example = null
export const fixtures = ['hosts/shared', 'hosts/fumadocs']

export default async function checkFumadocs({folder, check}) {
  const site = {
    folder,
    output: 'out',
    extension: '.mdx',
    dev: ['--hostname', '127.0.0.1'],
    contents: '#nd-toc a'
  }
  if (!(await checkSharedPages(site, check))) return

  await check('gives its search the words of citations', () => {
    const index = htmlAt(site, '/search.json')
    assert.match(index, /A range \[1–3\].*with Dash \[2\]'s name/)
    assert.doesNotMatch(index, /@doe|@misc|↩/)
  })
}
