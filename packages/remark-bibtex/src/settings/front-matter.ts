import type {Literal, Root} from 'mdast'
import type {VFile} from 'vfile'
import {platform} from '#bibtex-platform'
import type {Place, Report} from '../report.js'
import {isRecord} from './fields.js'

export interface Matter {
  values: Record<string, unknown>
  placeOf(name: string): Place
}

/** Front matter, wherever the host put it. YAML with none of `names` in it is not even parsed. */
export function findFrontMatter(
  tree: Root,
  file: VFile,
  names: string[],
  report: Report
): Matter | undefined {
  const data: Record<string, unknown> = file.data
  const node = tree.children[0]?.type === 'yaml' ? tree.children[0] : undefined
  // Astro, Docusaurus, vfile-matter, and others.
  const parsed = [
    isRecord(data.astro) && data.astro.frontmatter,
    data.frontMatter,
    data.matter,
    data.frontmatter
  ]
  const values = parsed.find((value) => isRecord(value) && Object.keys(value).length > 0)
  if (isRecord(values)) return {values, placeOf: (name) => node && placeIn(node, name)}
  if (!node || !names.some((name) => node.value.includes(name))) return undefined
  return readYaml(node, 'invalid-front-matter', report)
}

/** Reads the YAML map in front matter or in a code block; warns and gives nothing if it is none. */
export function readYaml(node: Literal, ruleId: string, report: Report): Matter | undefined {
  let values: unknown
  try {
    // Markdown ends a line at a lone CR too, which the YAML parser does not.
    values = platform.parseYaml(node.value.replace(/\r\n?/g, '\n')) ?? {}
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split(/ at line|\n/)
    report.fault(ruleId, `Cannot read this YAML: ${reason}`, node.position)
    return undefined
  }
  if (isRecord(values)) return {values, placeOf: (name) => placeIn(node, name)}
  report.fault(ruleId, 'Expected lines of the form `name: value` here', node.position)
  return undefined
}

/** The line that sets `name`. The node's first line is its fence. */
function placeIn({value, position}: Literal, name: string): Place {
  const index = value.split(/\r\n?|\n/).findIndex((line) => line.startsWith(`${name}:`))
  if (!position || index < 0) return position
  const {column} = position.start
  const line = position.start.line + 1 + index
  return {start: {line, column}, end: {line, column: column + name.length}}
}
