// Finds and reads the files that a job names.
import {searchPath, searchTex} from 'bst-vm/node'
import type {Io} from '../io/io.js'

/** The text of a byte string, for use as a path. */
export function toText(byteString: string): string {
  return Buffer.from(byteString, 'latin1').toString()
}

/** Gives nothing for a file that cannot be read, which BibTeX treats like one that is not there. */
export function readIfPossible(path: string | undefined, io: Io): Buffer | undefined {
  try {
    return path === undefined ? undefined : io.read(path)
  } catch {
    return undefined
  }
}

/** Reads a database or a style from its search path, or else from the TeX installation. */
export function readInput(name: string, extension: '.bib' | '.bst', io: Io): Buffer | undefined {
  const fileName = name.endsWith(extension) ? name : name + extension
  const variable = extension === '.bib' ? 'BIBINPUTS' : 'BSTINPUTS'
  const onPath = (each: string) => searchPath(each, {variable}).path
  // BibTeX adds `.bib` itself, but leaves a style's name to kpathsea, which also tries it as it is.
  const asTyped = () => (extension === '.bst' ? onPath(name) : undefined)
  return readIfPossible(onPath(fileName) ?? searchTex(fileName) ?? asTyped(), io)
}

export async function readStyle(name: string, io: Io): Promise<Uint8Array | string | undefined> {
  return (
    readInput(name, '.bst', io) ?? (await import('bst-styles')).getStyle(name.replace(/\.bst$/, ''))
  )
}
