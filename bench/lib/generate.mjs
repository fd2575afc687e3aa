// Invented databases and pages, the same on every run.

const words = (text) => text.trim().split(/\s+/)

const GIVEN = words(String.raw`Ada Bruno Chiara Dmitri Eun-ji Farid Greta Hugo Imani J{\"o}rg Kenji
  Leila Mateo Noor Olga Priya Quentin Rosa Sven Tariq Uma Viktor Wen Ximena Yusuf Zo{\"e}`)
const SYLLABLES = words('ba ker lin mo ran sel ti vo wick da fen gar hol ju nes pra son tu ley mar')
const TERMS =
  words(`adaptive analysis approximate bounds caching compact compilers concurrent corpus
  decoding dependency distributed documents dynamic efficient evaluation generation grammars graphs
  hashing incremental indexing inference language lattices learning lexical linear memory methods
  models morphology networks online optimal parallel parsing phrases planning probabilistic proofs
  queries ranking recursive retrieval robust sampling scalable search semantics sequences sorting
  sparse speech statistical streams structure syntax systems translation trees types verification`)
const JOINS = words('for of with in and from')

/** A seeded linear congruential generator of integers below a bound. */
function createRandom(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

const capitalise = (word) => word[0].toUpperCase() + word.slice(1)
const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const keyOf = (index) => `work${index}`

function generateEntry(index, random) {
  const pick = (list) => list[random(list.length)]
  const phrase = (count) => times(count, () => capitalise(pick(TERMS))).join(' ')
  const name = () =>
    `${capitalise(times(2 + random(2), () => pick(SYLLABLES)).join(''))}, ${pick(GIVEN)}`
  const firstPage = 1 + random(900)
  const pages = `${firstPage}--${firstPage + 1 + random(30)}`
  const [type, venue] = pick([
    ['article', {journal: `Journal of ${phrase(2)}`, volume: 1 + random(60), pages}],
    ['inproceedings', {booktitle: `Proceedings of the Conference on ${phrase(3)}`, pages}],
    ['inproceedings', {booktitle: `Workshop on ${phrase(2)}`, publisher: 'Meridian', pages}],
    ['book', {publisher: 'Harbour Press', address: 'Northmoor'}]
  ])
  const fields = {
    author: times(1 + random(4), name).join(' and '),
    title: `${phrase(3)} ${pick(JOINS)} ${phrase(2 + random(2))}`,
    ...venue,
    year: 1980 + random(45),
    doi: `10.5555/${index}`,
    url: `https://example.org/papers/${index}`
  }
  const lines = Object.entries(fields).map(([field, value]) => `  ${field} = {${value}}`)
  return `@${type}{${keyOf(index)},\n${lines.join(',\n')}\n}\n`
}

export function generateBib(entries) {
  const random = createRandom(1)
  return times(entries, (index) => generateEntry(index, random)).join('\n')
}

/** Markdown pages of ten paragraphs; each page cites 20 different keys of `generateBib(entries)`. */
export function generatePages(count, entries) {
  const random = createRandom(2)
  const sentence = () => capitalise(times(12, () => TERMS[random(TERMS.length)]).join(' '))
  return times(count, (page) => {
    const keys = new Set()
    while (keys.size < 20) keys.add(keyOf(random(entries)))
    const cited = Array.from(keys, (key) => `${sentence()} [@${key}].`)
    const paragraphs = times(10, (index) => `${cited[2 * index]} ${cited[2 * index + 1]}`)
    return `# Page ${page + 1}\n\n${paragraphs.join('\n\n')}\n`
  })
}
