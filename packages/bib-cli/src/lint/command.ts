export function run(_args: string[]): number {
  throw new Error('bib lint is not built yet')
}
