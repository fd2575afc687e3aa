export function run(_args: string[]): number {
  throw new Error('bib bibtex is not built yet')
}
