import type {Fault} from '../fault.js'

/** The lines with which Git opens and closes a conflict. A rule of `=` alone may be an ornament. */
const OUTER_MARKER = /(?<=^\uFEFF?)(?:<{7}|>{7})(?= |$)/m

/** The first conflict marker of a text, wherever it is: even in a value, it is none of the author's. */
export function findConflict(text: string): Fault | undefined {
  // Searching for a string is ten times as quick as for the pattern.
  const start =
    text.includes('<<<<<<<') || text.includes('>>>>>>>') ? text.search(OUTER_MARKER) : -1
  if (start < 0) return undefined
  const reason =
    'This file has Git’s conflict markers, from here on; choose one side of each conflict, and remove the markers'
  return {ruleId: 'merge-conflict', reason, start, end: start + '<<<<<<<'.length, fatal: true}
}
