% ---- A rule in the place of the names that the entry before has ----

STRINGS { previous.names these.names role }

% ( names role rule -- string ) Where an entry is shown away from its neighbour, the command
% can be defined to print the names.
FUNCTION {opening.names}
{ swap$ 'role := swap$ 'these.names :=
  these.names previous.names =
    { role comma stopped "\bibsamenames{" "}{" enclose these.names role comma stopped * "}" * }
    { pop$ these.names role comma }
  if$
  these.names 'previous.names :=
}
