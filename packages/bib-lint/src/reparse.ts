import {fromBib, type Root} from 'bib-parse'

/** Parses text as a new version of the same file. */
export function reparse(text: string, {data, position}: Root): Root {
  const tree = fromBib(text, {path: data?.path, line: position?.start.line, limits: data?.limits})
  tree.data = {...data, messages: tree.data?.messages}
  return tree
}
