// The fields that a page does not publish with an entry.
import type {Query} from './query.js'

/** Notes, ratings, folders and dates that JabRef, BibDesk, Zotero, Mendeley and others keep. */
const PRIVATE = new Set(
  `annotation annote attachments comment comments creationdate date-added date-modified added-at
  groups library local-url localfile modificationdate markedentry notes owner posted-at printed
  priority qualityassured ranking rating read readstatus relevance research-notes review tags
  timestamp uri`.split(/\s+/)
)

/** The same, where a program numbers a field or adds a user's name to it. */
const PRIVATE_FAMILY = /^(?:files?\d*$|(?:bdsk|citeulike|comment|file|mendeley|zotero)[-_])/

/** A path on the author's own disk, in whichever field. */
const LOCAL_PATH =
  /^(?:\\url\{)?(?::?[a-z]\\?:(?:\\\\?[\w ]+\\|\/\w)|file:\/|:?\/(?:home|Users)\/)/i

/** These steer a publication list, here or in al-folio, and mean nothing in a reader's database. */
const STEERING = new Set(
  `abbr additional_info altmetric award award_name bibtex_show blog code data dimensions
  google_scholar_id html inspirehep_id pdf poster preview selected slides supp video
  website`.split(/\s+/)
)

/** Addresses that belong to an entry whether or not a button leads to them. */
const IDENTIFYING = new Set(['arxiv', 'doi', 'eprint', 'hal', 'howpublished', 'url'])

/** `name` is in lower case. */
export function isPrivate(name: string, value: string): boolean {
  // Editors switch a field off as `OPTannote` or `_annote`.
  const bare = name.replace(/^(?:opt|_+)/, '')
  return PRIVATE.has(bare) || PRIVATE_FAMILY.test(bare) || LOCAL_PATH.test(value)
}

export function isSteering(name: string, {buttons}: Query): boolean {
  const isButton = buttons instanceof Map && buttons.has(name)
  return STEERING.has(name) || (isButton && !IDENTIFYING.has(name))
}
