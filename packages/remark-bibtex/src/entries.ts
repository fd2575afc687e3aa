// Entries as typed data, for people who write their own components.
export {type CitationTag, type CitationTagOptions, citationTags} from './entries/citation-tags.js'
export {readEntries} from './entries/read-entries.js'
export type {EntriesOptions, Entry, Person} from './entries/types.js'
export type {EntryLink} from './publications/addresses.js'
