// What bst-vm builds on: files and names read exactly as BibTeX reads them.

export {fromByteString, isAscii, lowerAscii, toByteString} from './exact/bytes.js'
export {readExact} from './exact/read.js'
export {SourceText} from './exact/source-text.js'
export type {ExactEntry, ExactFault, ExactHandler, ExactOptions} from './exact/types.js'
export {type ListedName, listNames} from './names/list.js'
export {type NameParts, parseName, putFamilyFirst} from './names/parts.js'
export {type NameError, NO_SEPARATOR} from './names/tokenizer.js'
