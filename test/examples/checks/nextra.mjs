import {checkSharedPages} from '../shared-pages.mjs'

export const example = null
export const fixtures = ['hosts/shared', 'hosts/nextra']

export default function checkNextra({folder, check}) {
  const site = {
    folder,
    output: 'out',
    extension: '.mdx',
    dev: ['--hostname', '127.0.0.1'],
    contents: '.nextra-toc a'
  }
  return checkSharedPages(site, check)
}
