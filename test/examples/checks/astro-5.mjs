import {astroSite} from '../astro-site.mjs'
import {checkHost} from '../host.mjs'

export const example = 'astro'
export const packages = ['astro@~5.18.2', '@astrojs/mdx@4']

export default ({folder, check}) => checkHost(astroSite(folder), check)
