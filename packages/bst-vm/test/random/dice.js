/** A seeded source of choices, so that every generated case can be made again. */
export function createDice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1
  const below = (bound) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 3) % bound
  }
  const between = (low, high) => low + below(high - low + 1)
  const pick = (choices) => choices[below(choices.length)]
  const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
  return {
    between,
    pick,
    times,
    oneIn: (odds) => below(odds) === 0,
    /** Joins up to `most` pieces. */
    text: (pieces, most) => times(between(0, most), () => pick(pieces)).join('')
  }
}

/** Deletes, inserts or repeats a little of a text, up to `most` times. */
export function damage(dice, text, insertions, most) {
  let result = text
  for (let count = dice.between(0, most); count > 0; count--) {
    const at = dice.between(0, result.length)
    const inserted = dice.pick(['', dice.pick(insertions), dice.pick(insertions)])
    result = result.slice(0, at) + inserted + result.slice(at + dice.pick([0, 0, 1, 1, 5]))
  }
  return result
}
