export type {IdOptions} from './ids.js'
export {citationId, entryId, linkTo} from './ids.js'
export type {ItemGroup, ListOptions} from './list-to-hast.js'
export {listToHast} from './list-to-hast.js'
