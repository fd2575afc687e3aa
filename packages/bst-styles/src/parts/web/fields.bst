% ---- What the web styles read ----

ENTRY
  { addendum address archiveprefix author booktitle chapter day doi edition editor
    eid eprint eprinttype eventtitle howpublished institution isbn journal key
    month note number organization pages primaryclass publisher pubstate school
    series shorthand title translator type url urldate venue version volume year
  }
  { repeat.rank }
  { item.label label.key }
