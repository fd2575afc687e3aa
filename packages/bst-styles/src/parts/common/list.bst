% ---- The list ----

EXECUTE {write.head}
ITERATE {call.type$}
EXECUTE {close.list}
