import {parse} from 'yaml'
import type {Platform} from './types.js'

export const platform: Platform = {
  files: undefined,
  parseYaml: (text, schema = 'core') => parse(text, {schema, logLevel: 'error'}),
  parseJsx: () => undefined,
  shortPath: (path) => path
}
