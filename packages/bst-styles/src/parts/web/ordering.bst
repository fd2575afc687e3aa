% ---- What labels and order go by ----

% ( -- piece )
FUNCTION {lead.names} { author editor otherwise }

% ( -- string ) What stands for the names where there are none.
FUNCTION {lead.words}
{ organization key otherwise institution otherwise title otherwise cite$ purify$ otherwise }

% ( label.key -- ) Entries that share a label stand together.
FUNCTION {sort.under}
{ clipped duplicate$ 'label.key :=
  lead.names empty$ { lead.words sortable } { lead.names sortable.names } if$ then.by
  year sortable then.by
  sortable.title then.by
  clipped 'sort.key$ :=
}
