import type {VFile} from 'vfile'

/**
 * What the plugin uses of a `VFile`. For the pages that it reads itself it makes plain objects, as
 * importing `vfile` would be an eighth of its own time to load.
 */
export type PageFile = Pick<VFile, 'cwd' | 'path' | 'value' | 'data' | 'messages'>

export function createFile(fields: Pick<PageFile, 'cwd'> & Partial<PageFile>): PageFile {
  return {path: '', value: '', data: {}, messages: [], ...fields}
}

export function textOf({value = ''}: PageFile): string {
  return typeof value === 'string' ? value : new TextDecoder().decode(value)
}
