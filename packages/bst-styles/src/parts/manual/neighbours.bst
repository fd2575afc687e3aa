SORT
EXECUTE {forget.neighbour}
ITERATE {meet.neighbour}
EXECUTE {forget.neighbour}
REVERSE {meet.neighbour}
