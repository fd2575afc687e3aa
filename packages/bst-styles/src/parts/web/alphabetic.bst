% ---- Labels such as OM19a ----

FUNCTION {prepare.entry}
{ shorthand empty$
    { lead.names empty$
        { lead.words "The " without.prefix purify$ #3 text.prefix$ }
        { lead.names initials }
      if$
      #2 year.digits *
    }
    'shorthand
  if$
  duplicate$ clipped 'item.label :=
  sortable sort.under
}

% The braces hide a "]" in the label from LaTeX.
FUNCTION {entry.label}
{ item.label repeat.letters * duplicate$ "]" contains { "{" "}" enclose } 'skip$ if$ }
