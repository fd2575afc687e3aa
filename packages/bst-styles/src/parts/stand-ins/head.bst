FUNCTION {write.head} { write.preamble widest.label open.list }
