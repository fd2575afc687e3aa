% ---- The list ----

FUNCTION {write.head} { write.preamble write.link.fallbacks widest.label open.list }

EXECUTE {write.head}
ITERATE {call.type$}
EXECUTE {close.list}
