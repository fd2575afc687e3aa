% The entries are first sorted by label, to give out the letters.
FUNCTION {prepare.entry}
{ label.stem clipped duplicate$ 'item.label := duplicate$ 'label.key :=
  sortable
  sortable.leader year sortable then.by cite$ then.by clipped duplicate$ 'leader.key := then.by
  clipped 'sort.key$ :=
}

FUNCTION {key.for.list} { leader.key 'sort.key$ := }
