% ---- Links ----

% ( piece -- found ) Whether a field is an address and nothing more.
FUNCTION {is.address}
{ as.string duplicate$ " " contains
    { pop$ #0 }
    { duplicate$ has.scheme swap$ #1 #5 substring$ "\url{" = or }
  if$
}

% ( -- string ) "10.5555/x", or nothing when `doi` holds no DOI.
FUNCTION {doi.name} { doi as.string first.address bare.doi duplicate$ "10." starts.with when }

FUNCTION {doi.address} { doi.name escape.doi "https://doi.org/" prefixed }

FUNCTION {eprint.address}
{ eprint empty$
    { "" }
    { read.eprint
      identifier has.scheme
        'identifier
        { archive "arxiv" =
            { trim.identifier identifier "https://arxiv.org/abs/" prefixed }
            'archive.address
          if$
        }
      if$
    }
  if$
}

% ( -- string ) The address of the work, other than its DOI.
FUNCTION {web.address}
{ url howpublished howpublished is.address when otherwise as.string first.address
  eprint.address otherwise
  repository note note is.address when otherwise as.string first.address otherwise
}

% ( -- string ) The DOI, or else the address, as a link.
FUNCTION {best.link} { doi.address web.address otherwise url.command }

% ( address -- string ) Inside \href, TeX would take "%" for a comment.
FUNCTION {href.argument}
{ scan.start
  'scan.more
    { glyph "%" = glyph "#" = or
        { #1 "\" glyph * scan.replace }
        { glyph "\" = 'scan.step 'skip$ if$ scan.step }
      if$
    }
  while$
  scanned
}

% ( text address -- string ) Makes the text a link, if there is an address.
FUNCTION {linked.to}
{ both.given { href.argument "\href{" "}{" enclose swap$ * "}" * } 'pop$ if$ }

% ( -- string ) `glyph` as TeX prints it.
FUNCTION {printable.glyph}
{ glyph
  glyph "_" = glyph "%" = or glyph "#" = or glyph "&" = or { "\" swap$ * } 'skip$ if$
  glyph "<" = { pop$ "\textless " } 'skip$ if$
  glyph ">" = { pop$ "\textgreater " } 'skip$ if$
  glyph "~" = { pop$ "\textasciitilde " } 'skip$ if$
  glyph "^" = { pop$ "\textasciicircum " } 'skip$ if$
  #2 scan.peek "--" = { "\/" * } 'skip$ if$
}

% ( -- string ) "10.5555/x" as a link.
FUNCTION {linked.doi}
{ doi.name left.as.typed
    'url.command
    { scan.start
      'scan.more { #1 printable.glyph scan.replace } while$
      scanned doi.address linked.to
    }
  if$
}
