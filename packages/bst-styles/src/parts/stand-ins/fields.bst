% ---- The standard fields ----

ENTRY
  { address author booktitle chapter edition editor howpublished institution journal key
    month note number organization pages publisher school series title type volume year
  }
  { repeat.rank }
  { item.label label.key leader.key }
