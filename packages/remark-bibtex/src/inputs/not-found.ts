import {didYouMean} from 'bib-util'
import {manualStyleNames, styleNames, suggestStyle} from 'bst-styles'
import type {Search, SearchResult} from '../platform/types.js'
import type {Input} from '../settings/settings.js'
import type {InputContext} from './context.js'

/** Stops the page, and says where the file was looked for. No `result` means no file system. */
export function failToFind(
  {report}: InputContext,
  {place}: Input,
  search: Search,
  result: SearchResult | undefined
): never {
  const {name, kind} = search
  const advice = result ? describeSearch(search, result) : describeNoFiles(search)
  const ruleId = result?.leftRoot === undefined ? `missing-${kind}` : 'outside-root'
  const guess = kind === 'style' ? suggestStyle(name) : undefined
  const suggestion = didYouMean(guess === name ? undefined : guess)
  return report.fail(ruleId, `Cannot find the ${kind} \`${name}\`: ${advice}${suggestion}`, place)
}

function builtInStyles(): string {
  return `the built-in styles (${styleNames.join(', ')})`
}

function describeNoFiles({kind, name}: Search): string {
  if (kind === 'style' && manualStyleNames.includes(name)) {
    return 'a browser has it only if you import it from `unified-bibtex/bst-styles/manuals`, and give its `source()` as `styleText`'
  }
  const choice = kind === 'style' ? `, or name one of ${builtInStyles()}` : ''
  return `there is no file system here; give its content as \`${kind}Text\`${choice}`
}

function describeSearch({name, kind}: Search, {searched, leftRoot}: SearchResult): string {
  const places = Array.from(new Set(searched), (path) => `\`${path}\``).join(', ')
  if (leftRoot !== undefined) {
    const rule = `a page cannot use a file outside \`${leftRoot}\`; move the file, or set the option \`root\``
    return places ? `looked for ${places}, and ${rule}` : rule
  }
  if (/^https?:/.test(name)) return 'URLs are not fetched; download the file and give its path'
  const further =
    kind === 'style' ? `on BSTINPUTS, among ${builtInStyles()} and in TeX` : 'on BIBINPUTS'
  return `looked for ${places}, then ${further}`
}
