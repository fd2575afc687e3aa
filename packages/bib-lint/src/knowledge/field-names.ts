import {words} from './words.js'

/** Fields that styles print as TeX. What is in the others, such as `abstract`, seldom reaches TeX. */
export const PRINTED_FIELDS = words(`address addendum author booksubtitle booktitle chapter edition
editor eventtitle howpublished institution journal journaltitle location maintitle note number
organization pages publisher school series subtitle title titleaddon translator type venue volume`)

/** Other fields that hold words, and never a key, an address or the name of a file. */
export const PROSE_FIELDS = words(`abstract affiliation afterword annotation annote annotator
bookauthor booktitleaddon commentator copyright editora editorb editorc eventtitleaddon foreword holder
introduction issuetitle journalsubtitle keywords language mainsubtitle nameaddon origlocation
origpublisher origtitle shortauthor shortjournal shorttitle`)

/** Fields that a slip in the name would lose from the printed entry. */
export const MAIN_FIELDS = words(
  [
    ...PRINTED_FIELDS,
    'year month date crossref url urldate doi isbn issn eprint archiveprefix primaryclass abstract keywords'
  ].join(' ')
)

/** The other fields of BibLaTeX, of common styles and of reference managers. */
const OTHER_FIELDS = `key annote afterword annotation annotator authortype bookauthor bookpagination
booktitleaddon commentator editora editorb editorc editortype editoratype editorbtype editorctype eid
entrysubtype eprintclass eprinttype eventdate eventtitleaddon file foreword holder indextitle
indexsorttitle introduction isan ismn isrn issue issuesubtitle issuetitle issuetitleaddon iswc
journalsubtitle journaltitleaddon label language library mainsubtitle maintitleaddon nameaddon origdate
origlanguage origlocation origpublisher origtitle pagetotal pagination part pubstate reprinttitle
shortauthor shorteditor shorthand shorthandintro shortjournal shortseries shorttitle version volumes
entryset execute gender langid langidopts ids options presort related relatedoptions relatedtype
relatedstring sortkey sortname sortshorthand sorttitle sortyear xdata xref pdf day numpages articleno
lastchecked lastaccessed coden lccn price size contents copyright affiliation affiliations fjournal
ajournal mrnumber mrclass mrreviewer zbl pmid pmcid arxivid timestamp biburl bibsource bibdate
acknowledgement adsurl adsnote owner groups comment review city university collaboration
nationality assignee intype paper source rights remark subject keyword urn`

export const KNOWN_FIELDS: ReadonlySet<string> = new Set([...MAIN_FIELDS, ...words(OTHER_FIELDS)])
