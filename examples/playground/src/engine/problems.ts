import type {VFile} from 'vfile'
import {inputNames, type Job, type Problem} from './protocol'

export type Message = VFile['messages'][number]

function placeOf({file, place}: Message, job: Job): Problem['place'] {
  const input = inputNames.find((name) => job[name].path === file)
  if (!input || !place) return undefined
  return 'start' in place ? {input, start: place.start, end: place.end} : {input, start: place}
}

function toProblem(message: Message, job: Job): Problem {
  const {fatal, reason, ruleId, file} = message
  return {
    severity: fatal ? 'error' : fatal === false ? 'warning' : 'info',
    // The list shows the file beside the reason.
    reason: reason.replace(` (in ${file})`, ''),
    rule: ruleId,
    place: placeOf(message, job)
  }
}

/** Messages as plain data, once each: the linter and the plugin both report a broken entry. */
export function toProblems(messages: Message[], job: Job): Problem[] {
  const problems = new Map<string, Problem>()
  for (const message of messages) {
    const problem = toProblem(message, job)
    const identity = `${message.file}:${message.line}:${message.column}:${problem.reason}`
    if (!problems.has(identity)) problems.set(identity, problem)
  }
  return [...problems.values()]
}
