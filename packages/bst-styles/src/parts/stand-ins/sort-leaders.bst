FUNCTION {warn.of.unsortable}
{ "to sort, need " is.proceedings { "editor" } { "author" } if$ *
  is.book { ", editor," } { organization.can.lead { ", organization," } { "" } if$ } if$ *
  " or key" * warn
}

% ( -- string )
FUNCTION {sortable.leader}
{ lead.names empty$
    { lead.organization empty$
        { key empty$ 'warn.of.unsortable 'skip$ if$ key }
        { organization "The " without.prefix }
      if$
      sortable
    }
    { lead.names sortable.names }
  if$
}

% ( leader -- string )
FUNCTION {then.by.year.and.title} { year sortable then.by sortable.title then.by }
