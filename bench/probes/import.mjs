// import.mjs PACKAGE: the time that importing it takes.
import {report} from '../lib/measure.mjs'

const start = performance.now()
await import(process.argv[2])
report({milliseconds: performance.now() - start})
