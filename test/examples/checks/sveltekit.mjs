import {checkSharedPages} from '../shared-pages.mjs'

export const example = null
export const fixtures = ['hosts/shared', 'hosts/sveltekit']

export default function checkSvelteKit({folder, check}) {
  return checkSharedPages(
    {folder, output: 'build', extension: '.md', dev: ['--host', '127.0.0.1']},
    check
  )
}
