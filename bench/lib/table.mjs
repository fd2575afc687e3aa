export function printTable(title, header, rows) {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => row[column].length))
  )
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  const rule = widths.map((width) => '-'.repeat(width))
  console.log(`\n${title}\n\n${[header, rule, ...rows].map(line).join('\n')}`)
}

/** Three significant digits are all that a timing has. */
export function rounded(value) {
  return Number(value.toPrecision(3)).toLocaleString('en')
}

export function verdict(target, holds) {
  return holds ? target : `${target} MISSED`
}

/** Prints rows of `{work, theirs, ours, atLeast, aim}`, the times in milliseconds. */
export function printRace(title, peer, rows) {
  printTable(
    title,
    ['Work', peer, 'Ours', 'Ratio', 'Floor', 'Aim'],
    rows.map(({work, theirs, ours, atLeast, aim}) => [
      work,
      `${rounded(theirs)} ms`,
      `${rounded(ours)} ms`,
      `${rounded(theirs / ours)}×`,
      atLeast ? verdict(`${atLeast}×`, theirs / ours >= atLeast) : '',
      aim ? `${aim}×${theirs / ours >= aim ? '' : ', not reached'}` : ''
    ])
  )
}
