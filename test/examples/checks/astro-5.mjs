import {astroSite, checkAstroSite} from '../astro-site.mjs'

export const example = 'astro'
export const packages = ['astro@5.18.2', '@astrojs/mdx@4.3.14']

export default ({folder, check}) => checkAstroSite(astroSite(folder), check)
