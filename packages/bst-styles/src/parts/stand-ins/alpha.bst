% ---- Labels such as Knu84a ----

FUNCTION {label.letters}
{ lead.names empty$
    { key empty$ 'three.letters { key #3 text.prefix$ } if$ }
    { lead.names initials }
  if$
}

% The whole year counts, so 1901 and 2001 may have the same label.
FUNCTION {prepare.entry}
{ label.letters duplicate$ #2 year.digits * 'item.label :=
  #4 year.digits * sortable duplicate$ 'label.key :=
  sortable.leader then.by then.by.year.and.title clipped 'sort.key$ :=
}
