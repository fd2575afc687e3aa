/** A map that forgets what was used longest ago once it holds too many values, or too much. */
export class BoundedCache<Value> {
  private readonly bounds: {entries: number; size: number}
  private readonly slots = new Map<string, {value: Value; size: number}>()
  private size = 0

  constructor(bounds: {entries: number; size: number}) {
    this.bounds = bounds
  }

  get(key: string): Value | undefined {
    const slot = this.slots.get(key)
    if (!slot) return undefined
    this.slots.delete(key)
    this.slots.set(key, slot)
    return slot.value
  }

  /** The newest value stays whatever its size: the next page will want it too. */
  set(key: string, value: Value, size: number): void {
    this.delete(key)
    for (const oldest of this.slots.keys()) {
      if (this.slots.size < this.bounds.entries && this.size + size <= this.bounds.size) break
      this.delete(oldest)
    }
    this.slots.set(key, {value, size})
    this.size += size
  }

  private delete(key: string): void {
    this.size -= this.slots.get(key)?.size ?? 0
    this.slots.delete(key)
  }
}
