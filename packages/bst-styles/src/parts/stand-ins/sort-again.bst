ITERATE {key.for.list}
SORT
