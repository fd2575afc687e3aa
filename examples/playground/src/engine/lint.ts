import {unified} from 'unified'
import bibLint from 'unified-bibtex/bib-lint'
import bibParse, {bibStringify} from 'unified-bibtex/bib-parse'
import type {Message} from './problems'
import type {TextFile} from './protocol'

const linter = unified().use(bibParse).use(bibLint).use(bibStringify)

/** Most edits are to the Markdown, and leave a database of any size as it was. */
let last: (TextFile & {messages: Message[]}) | undefined

export function lint({path, value}: TextFile): Message[] {
  if (last?.path !== path || last.value !== value) {
    last = {path, value, messages: linter.processSync({path, value}).messages}
  }
  return last.messages
}
