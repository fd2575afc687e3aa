import {readFileSync} from 'node:fs'
import {searchPath, searchTex} from 'bst-vm/node'

/** The text of a byte string, for use as a path. */
export function toText(byteString: string): string {
  return Buffer.from(byteString, 'latin1').toString()
}

/** Gives nothing for a file that cannot be read, which BibTeX treats like one that is not there. */
export function readIfPossible(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path)
  } catch {
    return undefined
  }
}

/** Reads a database or a style from its search path, or else from the TeX installation. */
export function readInput(name: string, extension: '.bib' | '.bst'): Buffer | undefined {
  const fileName = name.endsWith(extension) ? name : name + extension
  const variable = extension === '.bib' ? 'BIBINPUTS' : 'BSTINPUTS'
  return readIfPossible(searchPath(fileName, {variable}).path ?? searchTex(fileName))
}

export async function readStyle(name: string): Promise<Uint8Array | string | undefined> {
  return (
    readInput(name, '.bst') ?? (await import('bst-styles')).getStyle(name.replace(/\.bst$/, ''))
  )
}
