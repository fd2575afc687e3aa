/// <reference path="./bst.d.ts" />
// The styles that follow a manual. A browser's bundle takes in only those that it imports.
export type {ManualStyle} from './manual.js'
export {apa7} from './manuals/apa7.js'
export {chicago17} from './manuals/chicago17.js'
export {harvard} from './manuals/harvard.js'
export {ieee} from './manuals/ieee.js'
export {mla9} from './manuals/mla9.js'
export {nature} from './manuals/nature.js'
export {nlm} from './manuals/nlm.js'
