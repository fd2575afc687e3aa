/** Astro prints only the text of an error, and a vfile message keeps its place in its name. */
export function withPlace(error: unknown): unknown {
  if (!(error instanceof Error && 'ruleId' in error)) return error
  return Object.assign(new Error(String(error)), {stack: ''})
}
