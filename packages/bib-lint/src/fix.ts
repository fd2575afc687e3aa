import {type Edit, encode, type Root, toBib} from 'bib-parse'
import {reparse} from './reparse.js'
import type {Session} from './session.js'

/** Fixes that overlap wait for the next pass, and one fix can bring another fault to light. */
const MOST_PASSES = 16

/** Applies the fixes of a session's rules to a tree's text until none is left, and parses the result. */
export function fixTree(tree: Root, session: Session): Root {
  if (tree.data?.readOnly) return tree
  let text = toBib(tree)
  // The tree's offsets are stale if a plugin has changed it.
  let current = reparse(text, tree)
  const original = text
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const fixed = applyFixes(text, collectFixes(current, session))
    if (fixed === text) break
    const next = reparse(fixed, tree)
    if (countLosses(next) > countLosses(current)) break
    text = fixed
    current = next
  }
  return text === original ? tree : current
}

function collectFixes(tree: Root, session: Session): Edit[][] {
  const fixes: Edit[][] = []
  const encoding = tree.data?.encoding
  for (const rule of session.rules) {
    if (!rule.definition.fixable) continue
    session.runAlone(rule, tree, ({fix}) => {
      if (fix?.length && fix.every(({text}) => canEncode(text, encoding))) fixes.push(fix)
    })
  }
  return fixes
}

function canEncode(text: string, encoding: string | undefined): boolean {
  try {
    encode(text, {encoding})
    return true
  } catch {
    return false
  }
}

/** A fix is applied whole or not at all. Its edits are in the order of the text. */
function applyFixes(text: string, fixes: Edit[][]): string {
  const pieces: string[] = []
  let offset = 0
  const startOf = (fix: Edit[]) => fix[0]?.start ?? 0
  for (const fix of fixes.sort((a, b) => startOf(a) - startOf(b))) {
    if (startOf(fix) <= offset && pieces.length > 0) continue
    for (const edit of fix) {
      pieces.push(text.slice(offset, edit.start), edit.text)
      offset = edit.end
    }
  }
  return pieces.join('') + text.slice(offset)
}

function countLosses(tree: Root): number {
  return tree.data?.messages?.filter((message) => message.fatal).length ?? 0
}
