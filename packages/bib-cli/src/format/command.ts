export function run(_args: string[]): number {
  throw new Error('bib format is not built yet')
}
