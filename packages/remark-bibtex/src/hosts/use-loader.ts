// Names loader.cts to a bundler, which takes a loader by its path.
import {createRequire} from 'node:module'
import type {Options} from '../options.js'

/** An item of a bundler's list of loaders. */
export interface LoaderUse {
  loader: string
  options?: object
}

/** The loader that makes a bundler rebuild a page when its `.bib` or `.bst` changes. */
export function dependencyLoader(options: Options): LoaderUse {
  return {loader: createRequire(import.meta.url).resolve('#bibtex-loader'), options}
}
