import type {Fault} from '../fault.js'

/** How much of a file's start tells its format. */
export const FORMAT_HEAD_SIZE = 4096
const EXPORT_AGAIN = 'export the references as BibTeX instead'

/** What people save as `.bib` by mistake: its name, how it starts, and what to do. */
const FORMATS: [name: string, start: RegExp, advice: string][] = [
  ['RIS', /^TY {1,2}- /m, EXPORT_AGAIN],
  ['in PubMed’s MEDLINE format', /^PMID- ?\d/m, 'convert it to BibTeX with a reference manager'],
  ['in EndNote’s tagged format', /^%0 [A-Z].*[\r\n]+%[A-Z] /m, EXPORT_AGAIN],
  ['in Web of Science’s tagged format', /^FN .*[\r\n]+VR \d/, EXPORT_AGAIN],
  ['JSON', /^(?:\[\s*)?\{\s*"/, 'if it is CSL-JSON, give its name the ending `.json`'],
  [
    'YAML',
    /^(?:references:\s*$|- +(?:id|type): )/m,
    'if it is CSL-YAML, give its name the ending `.yaml`'
  ],
  [
    'HTML',
    /^(?=<)[\s\S]*?<(?:!doctype html|html|head|body|div|p|pre)[\s>]/i,
    'download the raw file, not the page that shows it'
  ],
  ['XML', /^<[?a-z]/i, EXPORT_AGAIN],
  ['RTF', /^\{\\rtf/, 'save it as plain text'],
  ['a PDF', /^%PDF-/, EXPORT_AGAIN],
  ['a Git LFS pointer', /^version https:\/\/git-lfs/, 'run `git lfs pull`'],
  ['a `.bbl`', /^\\begin\{thebibliography\}/m, 'give the `.bib` that it was made from'],
  ['binary', /\0/, 'unpack it, or save it as plain text']
]

/** Formats that can hold BibTeX inside their own markup, which then spoils it. */
const WRAPPERS = new Set(['HTML', 'JSON', 'RTF', 'a PDF'])

/** Names the format of a text that is not BibTeX. */
export function detectForeignFormat(text: string, hasSoundItems: boolean): Fault | undefined {
  const head = text.slice(0, FORMAT_HEAD_SIZE).trimStart()
  const format = FORMATS.find(
    ([name, start]) => (!hasSoundItems || WRAPPERS.has(name)) && start.test(head)
  )
  if (!format) return undefined
  const [name, , advice] = format
  const reason = `This file is ${name}, not BibTeX; ${advice}`
  return {ruleId: 'not-bibtex', reason, start: 0, end: 0, fatal: !hasSoundItems}
}
