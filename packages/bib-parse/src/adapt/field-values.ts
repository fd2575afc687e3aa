/** The fields of one entry that a style reads, each in its own place of an array. */
export class FieldValues {
  readonly values: (string | undefined)[]
  /** The names in the order in which they were set, when that matters. */
  readonly order: Set<string> | undefined
  private readonly places: ReadonlyMap<string, number>

  constructor(places: ReadonlyMap<string, number>, values: undefined[], keepsOrder: boolean) {
    this.places = places
    this.values = values
    this.order = keepsOrder ? new Set() : undefined
  }

  get(name: string): string | undefined {
    const place = this.places.get(name)
    return place === undefined ? undefined : this.values[place]
  }

  set(name: string, text: string): void {
    this.setAt(this.places.get(name) as number, name, text)
  }

  setAt(place: number, name: string, text: string): void {
    this.values[place] = text
    this.order?.add(name)
  }

  delete(name: string): void {
    this.values[this.places.get(name) as number] = undefined
    this.order?.delete(name)
  }

  clear(): void {
    this.values.fill(undefined)
    this.order?.clear()
  }
}
