import type {BibMessage} from 'bib-parse'
import type {VFile} from 'vfile'

/** The messages in the shape of vfile-reporter-json, with each one's entry and whether `--fix` mends it. */
export function toJsonReport(files: readonly VFile[]): string {
  const report = files.map(({path, messages}) => ({
    path,
    messages: messages.map((message: BibMessage) => ({
      ruleId: message.ruleId,
      source: message.source,
      severity: message.fatal ? 'error' : 'warning',
      fatal: Boolean(message.fatal),
      reason: message.reason,
      line: message.line,
      column: message.column,
      place: message.place,
      entry: message.entry,
      fixable: message.fix !== undefined
    }))
  }))
  return `${JSON.stringify(report)}\n`
}
