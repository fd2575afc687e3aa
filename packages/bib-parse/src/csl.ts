export {type CslOptions, fromCsl, isCsl} from './csl/from-csl.js'
