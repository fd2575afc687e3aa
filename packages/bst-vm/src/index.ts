export {defaultLimits, type Limits} from './limits.js'
export type {
  CompileOptions,
  RunOptions,
  RunResult,
  SharedOptions,
  Style,
  TraceStep
} from './options.js'
export {type Bbl, bstVm as default, type Options} from './plugin.js'
export {compile} from './style.js'
