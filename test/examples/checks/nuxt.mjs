import {checkSharedPages} from '../shared-pages.mjs'

export const example = null
export const fixtures = ['hosts/shared', 'hosts/nuxt']

export default function checkNuxt({folder, check}) {
  const site = {
    folder,
    output: '.output/public',
    extension: '.md',
    dev: ['--host', '127.0.0.1'],
    contents: 'nav a'
  }
  return checkSharedPages(site, check)
}
