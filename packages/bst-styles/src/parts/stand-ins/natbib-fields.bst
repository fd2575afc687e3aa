% ---- The standard fields, and natbib's five ----

ENTRY
  { address author booktitle chapter edition editor howpublished institution journal key
    month note number organization pages publisher school series title type volume year
    doi eid isbn issn url
  }
  { repeat.rank }
  { item.label label.key leader.key }
