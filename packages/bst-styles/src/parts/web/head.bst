FUNCTION {write.head} { write.preamble write.link.fallbacks widest.label open.list }
