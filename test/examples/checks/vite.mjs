import {checkSharedPages} from '../shared-pages.mjs'

export const example = null
export const fixtures = ['hosts/shared', 'hosts/vite']

export default function checkVite({folder, check}) {
  const site = {
    folder,
    output: 'dist',
    extension: '.mdx',
    dev: ['--host', '127.0.0.1'],
    route: (name) => `/?${name}`,
    devRoute: (name) => `/content/${name}.mdx?import`
  }
  return checkSharedPages(site, check)
}
