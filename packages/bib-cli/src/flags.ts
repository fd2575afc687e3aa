import {UsageError} from './usage-error.js'

/** The value of a flag that takes one of some words. */
export function oneOf<const Choice extends string>(
  name: string,
  value: string | undefined,
  choices: readonly Choice[]
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === value)
  if (value === undefined || choice) return choice
  throw new UsageError(`\`--${name}\` cannot be \`${value}\`; use ${choices.join(', ')}`)
}
