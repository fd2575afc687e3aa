import {parse} from 'yaml'

/** The map in some YAML: empty if it holds something else, and nothing if it cannot be read. */
export function readYamlMap(yaml: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = parse(yaml, {logLevel: 'error'})
    return typeof value === 'object' && !Array.isArray(value) ? {...value} : {}
  } catch {
    return undefined
  }
}
