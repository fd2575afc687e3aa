// The one reader of a page's YAML: its front matter, and its `bibliography` blocks.
import type {Literal, Root} from 'mdast'
import {platform} from '#bibtex-platform'
import type {PageFile} from '../page/file.js'
import type {PageSource} from '../page/source.js'
import type {Place, Report} from '../report.js'
import {isRecord} from './fields.js'

export interface Matter {
  values: Record<string, unknown>
  /** What they were read from, if that is known. */
  yaml: Yaml | undefined
  placeOf(name: string): Place
}

/** Some YAML, whose place begins with the fence above it. */
type Yaml = Pick<Literal, 'value'> & {position?: Place}

const FRONT_MATTER =
  /^\ufeff?---[ \t]*(?:\r\n?|\n)(?:(.*?)(?:\r\n?|\n))??(?:---|\.\.\.)[ \t]*(?=[\r\n]|$)/s

/** A page's front matter, and the page with that blanked out, so that every place stays as it is. */
export function splitFrontMatter(source: string): {yaml: Yaml | undefined; body: string} {
  const [head, value = ''] = FRONT_MATTER.exec(source) ?? []
  if (head === undefined) return {yaml: undefined, body: source}
  const end = {line: head.split(/\r\n?|\n/).length, column: 4, offset: head.length}
  return {
    yaml: {value, position: {start: {line: 1, column: 1, offset: 0}, end}},
    body: head.replace(/[^\r\n]/g, ' ') + source.slice(head.length)
  }
}

/**
 * Front matter, wherever it went. What the host has parsed wins, but a host with a schema drops the
 * names that it does not know, so the YAML is read too if it has one of `names` that the host lacks.
 */
export function findFrontMatter(
  tree: Root,
  {file, source, report}: {file: PageFile; source: PageSource; report: Report},
  names: readonly string[]
): Matter {
  const parsed = parsedByHost(file)
  const yaml = findYaml(tree, source)
  const placeOf = (name: string): Place => yaml && placeIn(yaml, name)
  const isWanted = (name: string): boolean =>
    Boolean(yaml?.value.includes(name)) && !(parsed && name in parsed)
  if (!yaml || !names.some(isWanted)) return {values: parsed ?? {}, yaml, placeOf}
  // The host's parser has accepted it, so a fault here is only a difference of dialect.
  const read = readYaml(yaml, 'invalid-front-matter', parsed ? undefined : report)
  return {values: {...read?.values, ...parsed}, yaml, placeOf}
}

/** Where Astro, Docusaurus, vfile-matter, Fumadocs and mdsvex leave it. */
function parsedByHost(file: PageFile): Record<string, unknown> | undefined {
  const {astro, frontMatter, matter, frontmatter, fm}: Record<string, unknown> = file.data
  return [isRecord(astro) && astro.frontmatter, frontMatter, matter, frontmatter, fm]
    .filter(isRecord)
    .find((values) => Object.keys(values).length > 0)
}

function findYaml(tree: Root, source: PageSource): Yaml | undefined {
  const node = tree.children.find((child) => child.type === 'yaml')
  if (node) return node
  const {yaml} = splitFrontMatter(source.handed)
  if (yaml) {
    // With no plugin for front matter, the parser has made a rule and a heading of it.
    const isPrinted = tree.children.some(
      ({type, position}) => type === 'thematicBreak' && position?.start.line === 1
    )
    return isPrinted ? undefined : yaml
  }
  const cutOff = splitFrontMatter(source.onDisk ?? '').yaml
  return cutOff?.position && {...cutOff, position: {...cutOff.position, onDisk: true}}
}

/** Reads the YAML map in front matter or in a code block; warns and gives nothing if it is none. */
export function readYaml(yaml: Yaml, ruleId: string, report?: Report): Matter | undefined {
  let values: unknown
  try {
    // Markdown ends a line at a lone CR too, which the YAML parser does not.
    values = platform.parseYaml(yaml.value.replace(/\r\n?/g, '\n')) ?? {}
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split(/ at line|\n/)
    report?.fault(ruleId, `Cannot read this YAML: ${reason}`, yaml.position)
    return undefined
  }
  if (isRecord(values)) return {values, yaml, placeOf: (name) => placeIn(yaml, name)}
  report?.fault(ruleId, 'Expected lines of the form `name: value` here', yaml.position)
  return undefined
}

/** The line that sets `name`. */
function placeIn({value, position}: Yaml, name: string): Place {
  const index = value.split(/\r\n?|\n/).findIndex((line) => line.startsWith(`${name}:`))
  if (!position || index < 0) return position
  const {column} = position.start
  const line = position.start.line + 1 + index
  return {...position, start: {line, column}, end: {line, column: column + name.length}}
}
