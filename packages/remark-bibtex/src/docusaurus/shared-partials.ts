// Docusaurus compiles Markdown from outside the docs, the blog and the pages by a rule of last
// resort, which takes no remark plugins. Sites often keep partials there, as in `src/partials`.
import {VFile} from 'vfile'
import {isPartial} from '../partials/imports.js'
import type {Compiler, Rule} from './types.js'

/** A bundler's plugin, since that rule is added after those of every plugin of Docusaurus. */
export function compileSharedPartials(remarkPlugin: unknown): {apply(compiler: Compiler): void} {
  // webpack tries each condition on an empty path.
  const include = (path: string): boolean => path !== '' && isPartial(new VFile({path}))
  return {
    apply({options: {module}}) {
      const fallback = module.rules.find(isFallback)
      const [use] = fallback?.use ?? []
      if (!fallback || !use) return
      // The loader makes its processors anew when it is given none.
      const options = {
        ...use.options,
        processors: undefined,
        beforeDefaultRemarkPlugins: [remarkPlugin]
      }
      module.rules.push({...fallback, include, use: [{...use, options}]})
      fallback.exclude = [...(fallback.exclude ?? []), include]
    }
  }
}

function isFallback(rule: Rule | undefined): boolean {
  return !rule?.include && rule?.use?.[0]?.options?.isMDXPartialFrontMatterWarningDisabled === true
}
