/** The built-in styles that stand in for the styles of the same names in TeX Live. */
export const standIns = [
  'plain',
  'unsrt',
  'alpha',
  'abbrv',
  'ieeetr',
  'apalike',
  'plainnat',
  'abbrvnat',
  'unsrtnat'
]
