export function run(_args: string[]): number {
  throw new Error('bib render is not built yet')
}
