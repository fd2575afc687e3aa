FUNCTION {write.head}
{ write.preamble entry.count int.to.str$ open.list
  "\providecommand{\natexlab}[1]{#1}" write.line
  "\providecommand{\url}[1]{\texttt{#1}}" write.line
  "\expandafter\ifx\csname urlstyle\endcsname\relax" write.line
  "  \providecommand{\doi}[1]{doi: #1}\else" write.line
  "  \providecommand{\doi}{doi: \begingroup \urlstyle{rm}\Url}\fi" write.line
}
