// A bundler takes a loader by its path. This one calls back into the plugin, so that the two share
// what they have read.
import type {LoaderContext} from './types.js' with {'resolution-mode': 'import'}

function docusaurusLoader(this: LoaderContext, source: string): string {
  return this.getOptions().load(source, this)
}

export = docusaurusLoader
