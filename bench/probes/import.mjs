// import.mjs PACKAGE [EARLIER…]: the time that importing it takes, after the earlier packages.
import {report} from '../lib/measure.mjs'

const [name, ...earlier] = process.argv.slice(2)
for (const each of earlier) await import(each)
const start = performance.now()
await import(name)
report({milliseconds: performance.now() - start})
