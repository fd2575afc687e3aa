FUNCTION {write.head}
{ initials.cut { "\newcommand{\etalchar}[1]{$^{#1}$}" write.line } 'skip$ if$
  write.preamble widest.label open.list
}
