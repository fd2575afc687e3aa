import temml from 'temml'

/** A browser cannot load code synchronously, so its bundle holds Temml. */
export function loadTemml(): typeof temml {
  return temml
}
