import type {LintEntry, Project} from './project.js'

/** More than real files use, and a bound on the work for each entry. */
const MOST_ANCESTORS = 32

/** The keys that an entry's `crossref` and `xdata` name. */
export function parentKeys(entry: LintEntry): string[] {
  const crossref = entry.text('crossref')
  return [...(crossref ? [crossref] : []), ...entry.keysIn('xdata')]
}

/** The entries that lend this one fields, nearest first. It is among them when they form a cycle. */
export function ancestorsOf(entry: LintEntry, project: Project): LintEntry[] {
  const ancestors = new Set<LintEntry>()
  const addParents = (child: LintEntry) => {
    for (const key of parentKeys(child)) {
      const parent = project.find(key)
      if (parent && ancestors.size < MOST_ANCESTORS) ancestors.add(parent)
    }
  }
  addParents(entry)
  for (const ancestor of ancestors) addParents(ancestor)
  return [...ancestors]
}
