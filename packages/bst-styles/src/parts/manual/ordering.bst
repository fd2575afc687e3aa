% ---- Telling works apart, and putting them in order ----
% The list is sorted once for each question: whether first authors share a surname, whether
% teams of one year shorten to the same citation, and whether a citation is still shared.
% For the first two, a key is a row of items, each closed by "|". The `depth` of an entry is
% the most items that its key shares with a key that is not the same.

STRINGS { neighbour.key }
INTEGERS { neighbour.depth }

% A sort key has room for no more.
FUNCTION {most.names.in.key} { #25 }

% ( count count -- count )
FUNCTION {larger} { 'most := duplicate$ most < { pop$ most } 'skip$ if$ }

% ( -- count ) How many items `sort.key$` and `neighbour.key` start with alike.
FUNCTION {shared.items}
{ #0 sort.key$ scan.start
  { scan.more neighbour.key position #1 substring$ glyph = and } { glyph "|" = + scan.step } while$
}

% In sorted order the nearest key is a neighbour's, so one pass each way finds it.
FUNCTION {meet.neighbour}
{ sort.key$ neighbour.key = 'neighbour.depth 'shared.items if$
  depth larger duplicate$ 'depth := 'neighbour.depth :=
  sort.key$ 'neighbour.key :=
}

FUNCTION {forget.neighbour} { "" 'neighbour.key := #0 'neighbour.depth := }

% ( key string -- key )
FUNCTION {then.item} { sortable * "|" * }

% ( key -- )
FUNCTION {sort.by} { clipped 'sort.key$ := }

% ( -- key ) The same for the works that would be cited alike.
FUNCTION {citation.key} { cited.as sortable cited.year letters.follow.years when sortable then.by }

FUNCTION {key.by.first.author}
{ lead.people empty$
    { "" }
    { namesakes.by.citation 'citation.key { "" } if$
      lead.people open.people
      surname then.item initials then.item
      namesakes.by.given.names { "{ff}" name.part then.item } 'skip$ if$
    }
  if$
  sort.by
}

FUNCTION {key.by.team}
{ depth 'namesake.depth := #0 'depth :=
  "" citation.key then.item
  lead.people open.people most.names.in.key duplicate$ keep.people
  { person people.shown < } { person #1 + 'person := surname then.item } while$
  sort.by
}

% ( -- key ) The names that the entry opens with, or its title without an article. A list that
% is cut short comes after one that is not. Room is left for the rest of the key.
FUNCTION {lead.key}
{ lead.people empty$
    'sortable.title
    { open.lead.people most.names.in.key duplicate$ keep.people
      "" #0 'person :=
      { person people.shown < }
        { person #1 + 'person :=
          surname sortable * "  " * given.names.in.full given.names sortable * "   " *
        }
      while$
      people.cut { "zz" * } 'skip$ if$
      #1 entry.max$ #180 - substring$
    }
  if$
}

% ( -- key )
FUNCTION {order.key} { lead.key date.in.order sortable then.by title sortable then.by }

% Letters go by the order of the list.
FUNCTION {key.by.citation}
{ depth 'team.depth :=
  citation.key clipped 'label.key :=
  label.key #1 #80 substring$ order.key then.by sort.by
}

FUNCTION {key.by.order} { order.key repeat.letters then.by sort.by }
