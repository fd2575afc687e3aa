/** Five digits or more are set in threes, counted from the decimal point. */
function formatDecimal(_: string, whole: string, fraction = ''): string {
  const group = (digits: string, gaps: RegExp): string =>
    digits.length > 4 && digits.length < 100 ? digits.replace(gaps, '\\,') : digits
  const decimals = fraction && `.${group(fraction, /(?<=^(?:\d{3})+)\B/g)}`
  return group(whole || '0', /\B(?=(?:\d{3})+$)/g) + decimals
}

/** The TeX for a number such as `-1.5e3` or `2+-0.1`. */
export function formatNumber(source: string): string {
  const text = source.replace(/(?<!\\[a-zA-Z]+) |\\,/g, '')
  const [, mantissa = text, exponent] = /^(|.*[\d)])[eEdD]\+?(-?\d+)$/.exec(text) ?? []
  const digits = mantissa
    .replace(/(?=[.,]?\d)(\d*)(?:[.,](\d+))?/g, formatDecimal)
    .replace(/(?<=\d)(?:\+-|\\pm ?)/g, ' ± ')
    .replace(/(?<=\d)x(?=\d)/g, ' × ')
    .replace('+-', '±')
    .replace(/^-/, '−')
  if (!exponent) return `\\mbox{${digits}}`
  return `\\mbox{${digits && `${digits} × `}10}\\textsuperscript{${exponent.replace('-', '−')}}`
}
