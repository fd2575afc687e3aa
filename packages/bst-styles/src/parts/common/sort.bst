ITERATE {prepare.entry}
SORT
