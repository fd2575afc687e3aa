export {bibFormat} from './format/format.js'
export type {FormatOptions} from './format/options.js'
export {createQuickFormatter} from './format/quick.js'
