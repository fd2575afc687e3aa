import type {LintEntry, Project} from './project.js'

/** More than real files use, and a bound on the work for each entry. */
export const MOST_ANCESTORS = 32

/** The keys that an entry's `crossref` and `xdata` name. */
export function parentKeys(entry: LintEntry): string[] {
  const crossref = entry.text('crossref')
  return [...(crossref ? [crossref] : []), ...entry.keysIn('xdata')]
}

/** The entries that lend this one fields, nearest first. It is among them when they form a cycle. */
export function ancestorsOf(entry: LintEntry, project: Project): LintEntry[] {
  const parents = project.index(indexParents)
  const ancestors = new Set(parents.get(entry))
  for (const ancestor of ancestors) {
    if (ancestors.size >= MOST_ANCESTORS) break
    for (const parent of parents.get(ancestor) ?? []) ancestors.add(parent)
  }
  return [...ancestors]
}

function indexParents(project: Project): Map<LintEntry, LintEntry[]> {
  const parents = new Map<LintEntry, LintEntry[]>()
  for (const entry of project.entries()) {
    const keys = parentKeys(entry).slice(0, MOST_ANCESTORS)
    if (keys.length > 0)
      parents.set(
        entry,
        keys.flatMap((key) => project.find(key) ?? [])
      )
  }
  return parents
}
