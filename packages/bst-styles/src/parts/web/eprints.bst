% ---- Eprints ----

STRINGS { archive identifier }

% ( -- found ) Whether `identifier` reads like 2301.01234 or hep-th/9901001.
FUNCTION {arxiv.shaped}
{ identifier #1 #4 substring$ is.number identifier #5 #1 substring$ "." = and
  identifier "/" contains
    { scanned position #1 + #7 substring$ duplicate$ is.number swap$ text.length$ #7 = and or }
    'skip$
  if$
}

% ( -- address ) Where the other archives keep `identifier`.
FUNCTION {archive.address}
{ archive "pubmed" = archive "pmid" = or { "https://pubmed.ncbi.nlm.nih.gov/" } { "" } if$
  archive "hdl" = archive "handle" = or { pop$ "https://hdl.handle.net/" } 'skip$ if$
  archive "jstor" = { pop$ "https://www.jstor.org/stable/" } 'skip$ if$
  archive "hal" = { pop$ "https://hal.science/" } 'skip$ if$
  archive "iacr" = { pop$ "https://eprint.iacr.org/" } 'skip$ if$
  archive "googlebooks" = { pop$ "https://books.google.com/books?id=" } 'skip$ if$
  identifier suffixed
}

% Sets `archive` and `identifier`.
% An eprint is on arXiv if the entry says so, or names no archive and looks it.
FUNCTION {read.eprint}
{ eprinttype archiveprefix otherwise as.string purify$ lower.case 'archive :=
  eprint first.address "arxiv:" without.label " " without.prefix 'identifier :=
  archive empty$ arxiv.shaped and { "arxiv" 'archive := } 'skip$ if$
}

% What follows arXiv's identifier, as in "2301.01234 [cs]", is no part of the address.
FUNCTION {trim.identifier} { identifier " " contains { scan.passed 'identifier := } 'skip$ if$ }
