export {fromByteString, isAscii, lowerAscii, toByteString} from './exact/bytes.js'
export {readExact} from './exact/read.js'
export {SourceText} from './exact/source-text.js'
export type {ExactEntry, ExactFault, ExactHandler, ExactOptions} from './exact/types.js'
