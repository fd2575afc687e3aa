export type {Convention, ConventionRow} from './convention.js'
export {findConvention, type StyleClues} from './find.js'
export {conventions} from './table.js'
