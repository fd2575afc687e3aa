/** The engine's one copy of a text, which it tells from other such copies without reading them. */
export function intern(text: string): string {
  const names: Record<string, true> = Object.create(null)
  names[text] = true
  return Object.keys(names)[0] as string
}
