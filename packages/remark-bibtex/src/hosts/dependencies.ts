// What each page depends on, for a bundler's plugin, which never sees the page's file.
import type {VFile} from 'vfile'
import {platform} from '#bibtex-platform'
import type {Dependencies} from '../inputs/context.js'

let record: Map<string, Dependencies> | undefined

/** Gives a map that from now on has what each page depends on, by the page's absolute path. */
export function recordDependencies(): ReadonlyMap<string, Dependencies> {
  record ??= new Map()
  return record
}

export function noteDependencies({cwd, path, data}: VFile): void {
  if (!record || !data.bibtex || !path || !platform.files) return
  const {files, missing, pages, folders} = data.bibtex
  record.set(platform.files.resolve(cwd, path), {files, missing, pages, folders})
}
