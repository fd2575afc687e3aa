export {adaptEntry, adaptEntryValues} from './adapt/adapt-entry.js'
export type {AdaptedEntry, AdaptedValues, StyleVocabulary} from './adapt/draft.js'
export {type DatabaseOptions, toDatabase} from './database/to-database.js'
export type {BibInput, Database, DatabaseEntry, Source} from './database/types.js'
export {type DatePoint, type DateRange, parseDate} from './date.js'
export {type Decoded, decode, type Storage} from './encoding/decode.js'
export {encode} from './encoding/encode.js'
export type {Doubt} from './encoding/guess.js'
export {htmlToTex} from './html/html-to-tex.js'
export {defaultLimits, type Limits} from './limits.js'
export type {BibMessage, Edit} from './message.js'
export {monthMacros, monthNames, parseMonth} from './months.js'
export {splitNameList} from './names/list.js'
export {findNameFaults, mendNames, type NameFault} from './names/mend.js'
export type {Name} from './names/name.js'
export {isFamilyFirst} from './names/parts.js'
export {nameFields, splitNames} from './names/split.js'
export {bibParse as default, bibStringify} from './plugins.js'
export {BibReader} from './reader/bib-reader.js'
export {readBib} from './reader/read-bib.js'
export type {
  BibItem,
  ItemField,
  ItemKind,
  ItemValue,
  Processing,
  ReadOptions,
  ReadResult,
  ReadState,
  Status,
  ValuePart
} from './reader/types.js'
export type {ParseOptions} from './syntax/scan-file.js'
export {toTeX} from './to-tex.js'
export {fromBib} from './tree/from-bib.js'
export type {
  Comment,
  Entry,
  EntryContent,
  Field,
  Item,
  JoinedField,
  LineComment,
  MacroDefinition,
  Nodes,
  Part,
  Preamble,
  Root,
  RootContent,
  RootData,
  SimpleField,
  Text,
  Unparsed
} from './tree/nodes.js'
export {partsOf} from './tree/parts.js'
export {toBib} from './tree/to-bib.js'
