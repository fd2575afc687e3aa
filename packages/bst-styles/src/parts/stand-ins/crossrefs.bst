% ---- Cross-references that name their target: "In Knuth \cite{key}" ----

% ( -- string )
FUNCTION {cite.parent} { " " cite.command * "{" * crossref * "}" * }

% ( lead field names -- string ) The parent by its key, or by a field in italics.
% With neither, a warning lists the names of the fields that would have done.
FUNCTION {key.or.field}
{ key empty$
    { swap$ duplicate$ empty$
        { pop$ warn.of.crossref pop$ "" }
        { swap$ pop$ italic.opener parent.closer enclose * }
      if$
    }
    { pop$ pop$ parent.key * }
  if$
}

% ( lead field names -- string ) The parent by its editors, unless they wrote this.
FUNCTION {editors.or.field}
{ editor empty$ editor as.string author as.string = or
    'key.or.field
    { pop$ pop$ parent.editors * }
  if$
}

FUNCTION {in.journal.parent} { in.word journal "key or journal" key.or.field cite.parent * }

FUNCTION {in.book.parent}
{ in.word booktitle "editor, key, or booktitle" editors.or.field cite.parent * }

FUNCTION {in.set.parent}
{ place.in.set "" series "editor, key, or series" editors.or.field * cite.parent * }
