% ---- A rule in the place of the names that the entry before has ----

STRINGS { previous.names }

% ( names rule -- string ) A list that is put in another order can define the command to
% print the names.
FUNCTION {unless.repeated}
{ 'second.text := 'first.text :=
  first.text previous.names = first.text given and
    { "\bibsamenames{" second.text * "}{" * first.text * "}" * }
    'first.text
  if$
  first.text 'previous.names :=
}
