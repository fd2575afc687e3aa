% ---- Nature ----

% ( piece -- string ) Of more than five names, only the first.
FUNCTION {listed.names} { open.people #5 #1 keep.people invert.all " \& " " \& " listed.people }

% ( -- string ) For the people who were listed last.
FUNCTION {editor.role} { people.count #1 > { "eds." } { "ed." } if$ }

FUNCTION {lead.names} { lead.people listed.names editor.role editors.lead when parenthesized space }

% A DOI is printed only where no volume leads to the work, and an address only for what
% has no other home.
FUNCTION {shows.doi} { volume empty$ doi.name given and }
FUNCTION {shows.address} { "page" is "report" is or web.address given and }

% The title links to what is not printed.
FUNCTION {title.part}
{ work.title with.single.quotes
  doi.address shows.doi unless web.address shows.address shows.doi or unless otherwise linked.to
  is.volume "report" is or 'italic 'skip$ if$
}

FUNCTION {in.edited.book} { "chapter" is "paper" is or }

% ( -- string ) "Journal 12, 101--118" or "in Book (ed. Bo, A.) vol.~2 10--20".
FUNCTION {source.part}
{ short.container.title italic
  in.edited.book
    { "in " prefixed
      editor listed.names editor.role " " * prefixed parenthesized space
    }
    'skip$
  if$
  in.periodical
    { volume "\textbf{" "}" enclose pages.or.number comma }
    { volume "vol.~" prefixed page.range labelled.chapter otherwise space }
  if$
  space
}

FUNCTION {names.publisher} { is.volume in.edited.book or "thesis" is or }

FUNCTION {date.part}
{ publishers names.publisher when
  the.year state.in.words lower.case otherwise comma parenthesized
}

FUNCTION {entry.text}
{ lead.names title.part editors.lead 'space 'then.stop if$
  source.part web.address shows.address when url.command space date.part space then.stop
  shows.doi
    { names.publisher date.part empty$ or 'stopped 'skip$ if$
      linked.doi "doi:" "." enclose space
    }
    'stopped
  if$
}
