// What the loader, which is CommonJS, imports from the rest of the package.
export {shieldBraces} from './masks.js'
export {withPluginLoaded} from './mdx-options.js'
export {pageFiles} from './page-files.js'
