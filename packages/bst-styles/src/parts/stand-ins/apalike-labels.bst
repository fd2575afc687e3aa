% ---- Labels such as "Knuth, 1984a" ----

% The entries are first sorted by label, to give out the letters.
FUNCTION {prepare.entry}
{ cited.as ", " * year as.string purify$ #-1 #4 substring$ * clipped
  duplicate$ 'item.label := duplicate$ 'label.key :=
  sortable
  sortable.leader clipped duplicate$ 'leader.key := then.by
  sortable.title then.by clipped 'sort.key$ :=
}

FUNCTION {key.for.list} { leader.key then.by.year.and.title clipped 'sort.key$ := }
