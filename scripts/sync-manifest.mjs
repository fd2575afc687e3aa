// Brings the root's package.json in line with the packages' exports and dependencies.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {rootFields} from './lib/root-package.mjs'
import {readManifest, readPackages, root} from './lib/workspace.mjs'

const manifest = {...readManifest(root), ...rootFields(readPackages())}
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`)
