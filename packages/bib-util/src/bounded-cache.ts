/** A map that forgets what was used longest ago once it holds too many values, or too much. */
export class BoundedCache<Value> {
  readonly #bounds: {entries: number; size: number}
  readonly #slots = new Map<string, {key: string; value: Value; size: number}>()
  #size = 0

  constructor({entries, size = Number.POSITIVE_INFINITY}: {entries: number; size?: number}) {
    this.#bounds = {entries, size}
  }

  get(key: string): Value | undefined {
    const slot = this.#slots.get(key)
    if (!slot) return undefined
    this.#slots.delete(key)
    this.#slots.set(slot.key, slot)
    return slot.value
  }

  /** The value for `key`, which is made if it is not there. */
  ensure(key: string, make: () => Value): Value {
    let value = this.get(key)
    if (value === undefined) {
      value = make()
      this.set(detach(key), value)
    }
    return value
  }

  /** The newest value stays whatever its size: the next page will want it too. */
  set(key: string, value: Value, size = 0): void {
    this.#delete(key)
    for (const oldest of this.#slots.keys()) {
      if (this.#slots.size < this.#bounds.entries && this.#size + size <= this.#bounds.size) break
      this.#delete(oldest)
    }
    this.#slots.set(key, {key, value, size})
    this.#size += size
  }

  #delete(key: string): void {
    this.#size -= this.#slots.get(key)?.size ?? 0
    this.#slots.delete(key)
  }
}

/** A copy of `text`. A slice keeps the whole string it was cut from alive, which a cache must not. */
export function detach(text: string): string {
  return structuredClone(text)
}
