% ---- Kinds of work ----
% Each entry type stands for one of the kinds that style manuals know.

% BibLaTeX's @periodical has the journal's name as its `title`.
FUNCTION {is.whole.issue} { type$ "periodical" = issuetitle given and }
FUNCTION {journal.name} { journal journaltitle otherwise title is.whole.issue when otherwise }

FUNCTION {names.a.book} { booktitle given booktitle as.string title as.string = not and }

FUNCTION {misc} { eventtitle given { "talk" } { "other" } if$ 'kind := }
FUNCTION {default.type} { misc }
FUNCTION {booklet} { misc }
FUNCTION {unpublished} { eventtitle given { "talk" } { "manuscript" } if$ 'kind := }

FUNCTION {article}
{ entrysubtype as.string duplicate$ "magazine" = swap$ "newspaper" = or
    'entrysubtype
    { "article" }
  if$
  'kind :=
}

FUNCTION {book} { "book" 'kind := }
FUNCTION {collection} { book }
FUNCTION {manual} { book }
FUNCTION {mvbook} { book }
FUNCTION {periodical} { issuetitle given 'article 'book if$ }
FUNCTION {proceedings} { book }
FUNCTION {reference} { book }

% BibTeX's @inbook has the book's title, BibLaTeX's that of the part.
FUNCTION {incollection} { names.a.book { "chapter" 'kind := } 'book if$ }
FUNCTION {inbook} { incollection }
FUNCTION {inreference} { names.a.book { "entry" 'kind := } 'misc if$ }
FUNCTION {inproceedings} { names.a.book { "paper" 'kind := } 'misc if$ }
FUNCTION {conference} { inproceedings }

FUNCTION {thesis} { "thesis" 'kind := }
FUNCTION {phdthesis} { thesis }
FUNCTION {mastersthesis} { thesis }

FUNCTION {report} { "report" 'kind := }
FUNCTION {techreport} { report }
FUNCTION {standard} { report }

FUNCTION {online} { "page" 'kind := }
FUNCTION {electronic} { online }
FUNCTION {webpage} { online }
FUNCTION {www} { online }

FUNCTION {software} { "software" 'kind := }
FUNCTION {dataset} { "dataset" 'kind := }
FUNCTION {patent} { "patent" 'kind := }

% ( kind -- found )
FUNCTION {is} { kind = }

FUNCTION {is.news} { "magazine" is "newspaper" is or }
FUNCTION {in.periodical} { "article" is is.news or }
FUNCTION {in.book} { "chapter" is "paper" is or "entry" is or }
FUNCTION {is.part} { in.periodical in.book or }
FUNCTION {is.excerpt} { "book" is type$ "inbook" = type$ "incollection" = or and }
FUNCTION {is.volume} { "book" is "software" is or }
