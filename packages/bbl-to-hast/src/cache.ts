/** A map that forgets its oldest entry once it holds `capacity`. */
export class BoundedCache<Value> {
  private readonly values = new Map<string, Value>()
  private readonly capacity: number

  constructor(capacity: number) {
    this.capacity = capacity
  }

  get(key: string): Value | undefined {
    return this.values.get(key)
  }

  /** The value for `key`, which is made if it is not there. */
  ensure(key: string, make: () => Value): Value {
    let value = this.values.get(key)
    if (value === undefined) {
      value = make()
      this.set(key, value)
    }
    return value
  }

  set(key: string, value: Value): void {
    for (const oldest of this.values.keys()) {
      if (this.values.size < this.capacity) break
      this.values.delete(oldest)
    }
    this.values.set(detach(key), value)
  }
}

/** A copy of `text`. A slice keeps the whole string it was cut from alive, which a cache must not. */
export function detach(text: string): string {
  return structuredClone(text)
}
