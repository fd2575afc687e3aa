import type {Expander} from '../database/expander.js'
import {tidy} from '../database/white-space.js'
import {isDigit, LEFT_BRACE, QUOTE, skipSpace} from '../syntax/characters.js'
import type {Draft} from './draft.js'
import {noteMapping, type Plan, type Role} from './plan.js'

/**
 * Reads the draft's fields straight from the text of its entry. Gives `false`, leaving the draft
 * half filled, when that cannot be done or there is something to report.
 */
export function readPlainEntry(draft: Draft, plan: Plan, expander: Expander): boolean {
  const {item, fileIndex} = draft.entry
  const {text, limits} = fileIndex.file
  const reader = item.isPlain ? plan.requestTemplate() : undefined
  if (!reader || item.end - item.start > limits.stringLength) return false
  const {template, roles} = reader
  for (let offset = skipSpace(text, item.keyEnd + 1); offset < item.end - 1; ) {
    const match = template.match(offset)
    if (template.end === offset || !readMatch(draft, match, roles, expander)) return false
    offset = template.end
  }
  return true
}

function readMatch(draft: Draft, match: RegExpExecArray, roles: Role[], expander: Expander) {
  const {fields, mappings, entry, style} = draft
  for (let place = 0; place < roles.length; place++) {
    const tidyText = match[2 * place + 1]
    const part = tidyText ?? match[2 * place + 2]
    if (part === undefined) continue
    const {name, clean, mapping} = roles[place] as Role
    if (mapping >= 0) noteMapping(mappings, mapping)
    if (!clean) continue
    const literal = tidyText ?? literalText(part)
    const text = literal ?? expander.soundMacro(entry.rank, entry.item.start, part.toLowerCase())
    if (text === undefined) return false
    const isMonthMacro = literal === undefined && name === 'month'
    const {size} = fields
    const isRepeat = fields.set(name, isMonthMacro ? text : clean(text, style.macros)).size === size
    if (isRepeat) return false
  }
  return true
}

/** Gives nothing for a macro. */
function literalText(part: string): string | undefined {
  const first = part.charCodeAt(0)
  if (first === QUOTE || first === LEFT_BRACE) return tidy(part.slice(1, -1))
  return isDigit(first) ? part : undefined
}
