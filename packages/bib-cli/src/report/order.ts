import type {VFileMessage} from 'vfile-message'

/** Orders the messages of one file by their place, and at one place errors first. */
export function byPlace(a: VFileMessage, b: VFileMessage): number {
  return (
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0) ||
    Number(Boolean(b.fatal)) - Number(Boolean(a.fatal)) ||
    (a.ruleId ?? '').localeCompare(b.ruleId ?? '')
  )
}
