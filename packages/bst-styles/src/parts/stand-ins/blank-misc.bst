% In a style that sorts, an entry with no key has been warned of already.
FUNCTION {check.misc}
{ author title otherwise howpublished otherwise month otherwise year otherwise note otherwise empty$
  key given list.sorted not or and
    { "all relevant fields are empty" warn }
    'skip$
  if$
}
