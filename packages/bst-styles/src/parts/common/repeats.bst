% ---- Entries that share a label ----
% Neighbours with the same `label.key` get the ranks 1, 2, 3; the others get 0.

STRINGS { previous.key }
INTEGERS { neighbour.rank }

FUNCTION {rank.entry}
{ label.key previous.key = { neighbour.rank #1 + } { #1 } if$
  duplicate$ 'repeat.rank := 'neighbour.rank :=
  label.key 'previous.key :=
}

FUNCTION {turn.back} { #0 'neighbour.rank := }

FUNCTION {unrank.if.alone}
{ repeat.rank
  duplicate$ #1 = neighbour.rank #2 = not and { #0 'repeat.rank := } 'skip$ if$
  'neighbour.rank :=
}

ITERATE {rank.entry}
EXECUTE {turn.back}
REVERSE {unrank.if.alone}
