% ---- Whose entry it is, for its label and its place in the list ----

FUNCTION {is.book} { type$ "book" = type$ "inbook" = or }
FUNCTION {is.proceedings} { type$ "proceedings" = }

% ( -- piece )
FUNCTION {lead.names}
{ is.proceedings 'editor { is.book { author editor otherwise } 'author if$ } if$ }

FUNCTION {organization.can.lead} { is.proceedings type$ "manual" = or organizations.lead and }

% ( -- piece )
FUNCTION {lead.organization} { organization.can.lead 'organization { "" } if$ }

% ( -- string ) The start of a label for an entry with no names and no key.
FUNCTION {three.letters}
{ lead.organization empty$
    { cite$ #1 #3 substring$ }
    { organization "The " without.prefix #3 text.prefix$ }
  if$
}
