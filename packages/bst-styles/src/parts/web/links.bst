% ---- Links ----
% An entry links its DOI, its eprint and its URLs, and no address twice.

STRINGS { target doi.target eprint.target }

% ( piece -- string ) Links a field that is nothing but an address.
FUNCTION {link.if.address}
{ as.string duplicate$ has.scheme
    { duplicate$ " " contains 'skip$ { first.address url.command } if$ }
    'skip$
  if$
}

% ( piece -- found ) Whether the text has a link to `target`.
FUNCTION {links.target}
{ duplicate$ empty$
    { pop$ #0 }
    { link.if.address target contains
        { scanned position #1 - #1 substring$ "{" =
          scanned position needle.length + #1 substring$ "}" = and
        }
        { #0 }
      if$
    }
  if$
}

% ( address -- same ) Whether it is `target` in another spelling.
FUNCTION {is.target}
{ duplicate$ empty$
    { pop$ #0 }
    { duplicate$ host.initials target host.initials =
        { fingerprint target fingerprint = }
        { pop$ #0 }
      if$
    }
  if$
}

% ( link -- ) Writes a link to `target`, unless the entry has one.
FUNCTION {write.link}
{ doi.target is.target eprint.target is.target or
  howpublished links.target or note links.target or
    'pop$
    'write.block
  if$
}

% ( field -- ) Links each of the field's addresses.
FUNCTION {write.addresses}
{ { duplicate$ given }
    { first.address further.addresses swap$
      duplicate$ "www." starts.with { "https://" swap$ * } 'skip$ if$
      duplicate$ 'target := url.command write.link
    }
  while$
  pop$
}

FUNCTION {write.doi}
{ doi first.address bare.doi duplicate$ "10" starts.with
    { escape.doi "https://doi.org/" swap$ * 'target :=
      further.addresses
      target url.command write.link
      target 'doi.target :=
      write.addresses
    }
    { pop$ doi has.scheme { doi write.addresses } { "DOI " doi * write.block } if$ }
  if$
}

% ( identifier -- string ) Links to arXiv, and leaves the address in `target`.
FUNCTION {arxiv.link}
{ duplicate$ "https://arxiv.org/abs/" swap$ * 'target :=
  "\href{" target * "}{arXiv:" * swap$ * "}" *
}

FUNCTION {write.arxiv}
{ trim.identifier
  identifier arxiv.link arxiv.shaped 'skip$ { pop$ target url.command } if$
  primaryclass "[" "]" enclose space write.link
  target 'eprint.target :=
}

FUNCTION {write.other.eprint}
{ archive.address duplicate$ 'target := empty$
    { eprinttype archiveprefix otherwise "Eprint" otherwise ": " * eprint * write.block }
    { target url.command write.link target 'eprint.target := }
  if$
}

FUNCTION {write.eprint}
{ read.eprint
  identifier has.scheme
    { eprint write.addresses target 'eprint.target := }
    { archive "arxiv" = 'write.arxiv 'write.other.eprint if$ }
  if$
}

% ( -- string ) Google Scholar gives "arXiv preprint arXiv:2301.01234" as the journal.
FUNCTION {linked.journal}
{ journal as.string "arXiv preprint arXiv:" starts.with
    { journal #22 global.max$ substring$ 'identifier :=
      arxiv.shaped identifier " " contains not and
        { "arXiv preprint " identifier arxiv.link * target 'eprint.target := }
        'journal
      if$
    }
    'journal
  if$
}

FUNCTION {forget.links} { "" 'doi.target := "" 'eprint.target := }

% What has a DOI does not change, so the day it was read does not matter.
FUNCTION {write.links}
{ doi given 'write.doi 'skip$ if$
  eprint given 'write.eprint 'skip$ if$
  url given { url write.addresses } 'skip$ if$
  repository given { repository write.addresses } 'skip$ if$
  doi empty$ url howpublished otherwise given and
    { urldate word.accessed write.block }
    'skip$
  if$
}
