import type {Format} from '../convert.js'

/** A space that can become a line end in each format, and leave the meaning as it is. */
const breaks: Record<Format, RegExp> = {
  text: / /,
  // Text has its `<` escaped, so one that is not yet closed is a tag's.
  html: /(?<!<[^>]{0,500}) /,
  latex: /(?<!\\) (?=\S)/,
  // A line that starts with `1999.`, `-` or other punctuation would start a block.
  markdown: /(?<![\\ ]) (?=[\p{L}([“‘]|\*+[^\s*]|\d+(?![\d.)]))/u,
  rst: /(?<![\\ ]|^\.\.|^\.\. \S+|::) (?=[\p{L}\p{N}([“‘]|[*`]+[^\s*`])/u
}

/** Breaks the lines of `value` that are longer than `width`, where a word allows. */
export function wrap(value: string, width: number, format: Format): string {
  return value.replace(/.+/g, (line) => {
    if (line.length <= width || (format === 'latex' && /(?<!\\)%|\\verb/.test(line))) return line
    const indent = format === 'rst' && line.startsWith('.. ') ? '   ' : ''
    const [first = '', ...words] = line.split(breaks[format])
    const lines = [first]
    for (const word of words) {
      const last = lines.length - 1
      if ((lines[last] as string).length + 1 + word.length > width) lines.push(indent + word)
      else lines[last] += ` ${word}`
    }
    return lines.join('\n')
  })
}
