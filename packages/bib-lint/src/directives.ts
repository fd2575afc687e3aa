import type {Nodes, Root} from 'bib-parse'
import type {Position} from 'unist'

const DIRECTIVE =
  /^[%\s]*bib-lint[ -](disable-next(?:-line)?|disable-line|disable|enable)(?![\w-])(.*)$/s
const EVERY_RULE = '*'

interface Directive {
  action: 'disable' | 'enable' | 'disable-line' | 'disable-next'
  /** Empty for all rules. */
  ruleIds: string[]
}

/** Reads a comment such as `% bib-lint-disable year, month -- why`. */
function readDirective(node: Nodes): Directive | undefined {
  if (node.type !== 'lineComment' && node.type !== 'comment') return undefined
  const [, action, rest = ''] = DIRECTIVE.exec(node.value) ?? []
  if (!action) return undefined
  const ruleIds = rest.split(/\s--(?:\s|$)/, 1).flatMap((text) => text.match(/[^\s,]+/g) ?? [])
  return {action: action.replace('next-line', 'next') as Directive['action'], ruleIds}
}

/** Lines, in order, at which a rule was turned off or on. */
type Switches = {line: number; isOff: boolean; order: number}[]

/** Where a file's comments turn rules off. */
export class Directives {
  private count = 0
  private readonly switches = new Map<string, Switches>()
  /** By rule, the lines that `disable-line` and `disable-next` cover. */
  private readonly lines = new Map<string, Set<number>>()

  constructor(tree: Root) {
    this.readSiblings(tree.children)
  }

  disable(ruleId: string, place: Position | undefined): boolean {
    if (this.count === 0) return false
    const line = place?.start.line ?? 1
    if (this.lines.get(ruleId)?.has(line) || this.lines.get(EVERY_RULE)?.has(line)) return true
    const own = lastUpTo(this.switches.get(ruleId), line)
    const general = lastUpTo(this.switches.get(EVERY_RULE), line)
    return ((own?.order ?? -1) > (general?.order ?? -1) ? own : general)?.isOff ?? false
  }

  private readSiblings(nodes: readonly Nodes[]): void {
    if (nodes.every(({type}) => type === 'field')) return
    const waiting = new Set<string>()
    for (const node of nodes) {
      const directive = readDirective(node)
      if (directive) this.add(directive, node, waiting)
      if (node.type === 'text' || node.type === 'lineComment' || node.type === 'comment') continue
      if (waiting.size > 0 && node.position) this.cover(waiting, node.position)
      waiting.clear()
      if (node.type === 'entry' || node.type === 'macroDefinition') this.readSiblings(node.children)
    }
  }

  private add(directive: Directive, node: Nodes, waiting: Set<string>): void {
    const {action} = directive
    const order = ++this.count
    const ruleIds = directive.ruleIds.length > 0 ? directive.ruleIds : [EVERY_RULE]
    if (action === 'disable-next') for (const ruleId of ruleIds) waiting.add(ruleId)
    else if (action === 'disable-line' && node.position) this.cover(ruleIds, node.position)
    else {
      for (const ruleId of ruleIds) {
        const switches = this.switches.get(ruleId) ?? []
        switches.push({line: node.position?.start.line ?? 1, isOff: action === 'disable', order})
        this.switches.set(ruleId, switches)
      }
    }
  }

  private cover(ruleIds: Iterable<string>, {start, end}: Position): void {
    for (const ruleId of ruleIds) {
      const lines = this.lines.get(ruleId) ?? new Set()
      for (let line = start.line; line <= end.line; line++) lines.add(line)
      this.lines.set(ruleId, lines)
    }
  }
}

function lastUpTo(switches: Switches = [], line: number): Switches[number] | undefined {
  let low = 0
  let high = switches.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((switches[middle]?.line ?? 0) <= line) low = middle + 1
    else high = middle
  }
  return switches[low - 1]
}
