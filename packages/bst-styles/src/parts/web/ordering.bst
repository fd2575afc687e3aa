% ---- What labels and order go by ----

INTEGERS { carry }

% ( -- piece )
FUNCTION {lead.names} { author editor otherwise }

% ( -- string ) What stands for the names where there are none.
FUNCTION {lead.words}
{ organization key otherwise institution otherwise title otherwise cite$ purify$ otherwise }

% ( -- string ) "a" to "z", then "aa", "ab" and so on, for a label that is shared.
FUNCTION {repeat.letters}
{ "" repeat.rank
  { duplicate$ #0 > }
    { #0 'carry :=
      { duplicate$ #26 > } { #26 - carry #1 + 'carry := } while$
      #96 + int.to.chr$ swap$ * carry
    }
  while$
  pop$
}

% ( label.key -- ) Entries that share a label stand together.
FUNCTION {sort.under}
{ clipped duplicate$ 'label.key :=
  lead.names empty$ { lead.words sortable } { lead.names sortable.names } if$ then.by
  year sortable then.by
  sortable.title then.by
  clipped 'sort.key$ :=
}
