import type {Expander} from '../database/expander.js'
import {tidy} from '../database/white-space.js'
import {isDigit, LEFT_BRACE, QUOTE, skipSpace} from '../syntax/characters.js'
import type {Draft} from './draft.js'
import {type FilePlan, noteMapping, type Role} from './plan.js'

/**
 * Reads the draft's fields straight from the text of its entry. Gives `false`, leaving the draft
 * half filled, when that cannot be done or there is something to report.
 */
export function readPlainEntry(draft: Draft, plan: FilePlan, expander: Expander): boolean {
  const {item, fileIndex} = draft.entry
  const {file} = fileIndex
  const template = item.isPlain ? plan.requestTemplate() : undefined
  if (!template || item.end - item.start > file.limits.stringLength) return false
  const roles = plan.templateRoles
  if (item.match && template === file.template) return readMatch(draft, item.match, roles, expander)
  for (let offset = skipSpace(file.text, item.keyEnd + 1); offset < item.end - 1; ) {
    const match = template.match(offset)
    if (!match || !readMatch(draft, match, roles, expander)) return false
    offset = template.end
  }
  return true
}

function readMatch(draft: Draft, match: RegExpExecArray, roles: Role[], expander: Expander) {
  const {fields, mappings, entry, style} = draft
  for (let index = 0; index < roles.length; index++) {
    const tidyText = match[2 * index + 1]
    const part = tidyText ?? match[2 * index + 2]
    if (part === undefined) continue
    const {name, clean, place, mapping} = roles[index] as Role
    if (mapping >= 0) noteMapping(mappings, mapping)
    if (!clean) continue
    const literal = tidyText ?? literalText(part)
    const text = literal ?? expander.soundMacro(entry.rank, entry.item.start, part.toLowerCase())
    if (text === undefined || fields.values[place] !== undefined) return false
    const isMonthMacro = literal === undefined && name === 'month'
    fields.setAt(place, name, isMonthMacro ? text : clean(text, style.macros))
  }
  return true
}

/** Gives nothing for a macro. */
function literalText(part: string): string | undefined {
  const first = part.charCodeAt(0)
  if (first === QUOTE || first === LEFT_BRACE) return tidy(part.slice(1, -1))
  return isDigit(first) ? part : undefined
}
