import {BoundedCache} from 'bib-util'
import type {FileState, FileSystem} from '../platform/types.js'

export interface OpenFile {
  files: FileSystem
  path: string
  state: FileState
}

interface FromFile<Value> {
  value: Value
  bytes: Uint8Array
  /** None while the file is so fresh that its timestamps could hide an edit. */
  version: string | undefined
}

/** Keeps what is made from files and texts for the whole process, and notices edits. */
export class Store<Value> {
  private readonly files: BoundedCache<FromFile<Value>>
  private readonly texts: BoundedCache<{value: Value; variant: string}>

  constructor(bounds: {entries: number; size: number}) {
    this.files = new BoundedCache(bounds)
    this.texts = new BoundedCache(bounds)
  }

  /** `variant` stands for the options that `make` depends on. */
  fromText(text: string, variant: string, make: () => Value): Value {
    // The text alone is the key: joining it to anything would copy it for every page.
    const known = this.texts.get(text)
    if (known?.variant === variant) return known.value
    const value = make()
    this.texts.set(text, {value, variant}, text.length)
    return value
  }

  fromFile(
    {files, path, state}: OpenFile,
    variant: string,
    make: (bytes: Uint8Array) => Value
  ): Value {
    const key = `${variant} ${path}`
    const known = this.files.get(key)
    const {version, isFresh} = state
    if (known?.version === version) return known.value
    const bytes = files.read(path)
    const made = known && files.same(known.bytes, bytes) ? known : {bytes, value: make(bytes)}
    this.files.set(key, {...made, version: isFresh ? undefined : version}, bytes.length)
    return made.value
  }
}
