import {bibtexLoader} from 'astro-bibtex/loader'
import {expect, test, vi} from 'vitest'
import {createProject} from './helpers.js'

// Invented entries.
const LAB = `
@article{kelp:2021, author = {Núñez, Ana}, title = {Kelp in {\\"O}land}, journal = {Sea}, year = 2021}
@misc{talk, author = {Bo Eng}, title = {A Talk}, year = 2020}`

async function load(project, options, entries = new Map()) {
  const logger = {error: vi.fn()}
  await bibtexLoader({bibliography: 'lab.bib', ...options}).load({
    config: {root: project.url},
    watcher: project.watcher,
    logger,
    store: {
      keys: () => [...entries.keys()],
      set: (entry) => entries.set(entry.id, entry),
      delete: (id) => entries.delete(id)
    },
    parseData: async ({data}) => data,
    generateDigest: (text) => text
  })
  return {entries, logger}
}

test('stores the chosen works by key, and drops what an earlier run stored', async () => {
  const project = createProject({'lab.bib': LAB})
  const {entries} = await load(project, {type: 'article'}, new Map([['old', {}]]))
  expect([...entries.keys()]).toEqual(['kelp:2021'])
  expect(entries.get('kelp:2021')).toMatchObject({
    data: {title: 'Kelp in Öland', year: 2021, authors: [{family: 'Núñez'}]},
    rendered: {html: expect.stringContaining('Öland')}
  })
})

test('follows edits, and outlives a file that is removed for a while', async () => {
  const project = createProject({'lab.bib': LAB})
  const {entries, logger} = await load(project)
  const {digest} = entries.get('talk')
  project.remove('lab.bib')
  await vi.waitFor(
    () => expect(logger.error).toHaveBeenCalledWith(expect.stringMatching(/lab\.bib/)),
    10_000
  )
  expect(entries.size).toBe(2)
  project.write('lab.bib', '@misc{talk, author = {Bo Eng}, title = {A Lecture}, year = 2020}')
  await vi.waitFor(() => expect([...entries.keys()]).toEqual(['talk']), 10_000)
  expect(entries.get('talk').data.title).toBe('A Lecture')
  expect(entries.get('talk').digest).not.toBe(digest)
})

test('a missing database fails the build', async () => {
  await expect(load(createProject())).rejects.toThrow('lab.bib')
})
