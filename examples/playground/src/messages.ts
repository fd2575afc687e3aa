import {byId, create} from './dom'
import {type InputName, inputNames, type Problem} from './engine/protocol'
import type {SourceFile} from './source-file'

type Sources = Record<InputName, SourceFile>

/** A large database can have thousands. The editors mark them all. */
const MOST_LISTED = 200

const SEVERITIES = ['error', 'warning', 'info'] as const

function count(problems: Problem[], severity: Problem['severity']): string[] {
  const {length} = problems.filter((problem) => problem.severity === severity)
  const noun = severity === 'info' ? 'note' : severity
  return length === 0 ? [] : [`${length} ${noun}${length === 1 ? '' : 's'}`]
}

/** Messages quote names in backticks. */
function withCode(reason: string): (Node | string)[] {
  return reason
    .split(/`([^`']+)`/)
    .map((part, index) => (index % 2 ? create('code', '', part) : part))
}

function row({severity, reason, rule, place}: Problem, sources: Sources): HTMLElement {
  const text = create(
    'span',
    'reason',
    ...withCode(reason),
    ' ',
    create('span', 'rule', rule ?? '')
  )
  const item = create('li', severity, create('span', 'severity', severity), text)
  if (place) {
    const source = sources[place.input]
    const link = create('button', 'place', `${source.name}:${place.start.line}`)
    link.addEventListener('click', () => source.reveal(place.start))
    item.append(link)
  }
  return item
}

/** Lists the problems, the gravest first, and marks each in its editor. */
export function showProblems(problems: Problem[], sources: Sources): void {
  for (const input of inputNames) {
    sources[input].mark(problems.filter(({place}) => place?.input === input))
  }
  const rows = problems
    .toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .slice(0, MOST_LISTED)
    .map((problem) => row(problem, sources))
  const unlisted = problems.length - rows.length
  if (unlisted > 0) rows.push(create('li', 'rest', `and ${unlisted} more, marked in the editors`))
  if (rows.length === 0) rows.push(create('li', 'rest', 'Faults in the three files show here.'))
  byId('messages').replaceChildren(...rows)
  const counts = SEVERITIES.flatMap((severity) => count(problems, severity))
  byId('summary').textContent = counts.join(', ') || 'All is well'
}
