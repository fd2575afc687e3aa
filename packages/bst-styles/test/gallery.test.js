import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {galleryPath, makeGallery} from '../../../scripts/gallery.mjs'

test('the gallery is what `node scripts/gallery.mjs` writes', () => {
  expect(readFileSync(galleryPath, 'utf8').replaceAll('\r\n', '\n')).toBe(makeGallery())
})
