% ---- The list ----

FUNCTION {write.entry} { entry.label open.item entry.text write.line }

EXECUTE {write.head}
ITERATE {write.entry}
EXECUTE {close.list}
