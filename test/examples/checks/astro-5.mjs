import {astroSite, checkAstroSite} from '../astro-site.mjs'
import {edit} from '../host.mjs'

export const example = 'astro'
export const packages = ['astro@5.18.2', '@astrojs/mdx@4.3.14']

export default async function checkAstro5({folder, check}) {
  const site = astroSite(folder)
  // When two saves of its content overlap, as they can on a busy machine, Astro 5 writes the older
  // data twice and so loses pages. This makes it write the newer, as Astro 7 does.
  const undo = edit(
    site,
    'node_modules/astro/dist/content/mutable-data-store.js',
    '(filePath, data, depth + 1)',
    '(filePath, filePath === this.#file ? this.toString() : data, depth + 1)'
  )
  await checkAstroSite(site, check).finally(undo)
}
