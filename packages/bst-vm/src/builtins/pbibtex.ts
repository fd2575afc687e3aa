// The built-ins that styles for pBibTeX and upBibTeX, the Japanese BibTeXs, count on.
import {textLength, textPrefix} from '../text/length.js'
import {purify} from '../text/purify.js'
import {operator} from './define.js'

export const IS_KANJI = 'is.kanji.str$'

/** The blocks that upBibTeX counts: ideographs, kana, hangul, and full-width letters and digits. */
const KANJI =
  /[\u1100-\u11ff\u2e80-\u2fff\u3040-\u31ff\u3400-\u4dbf\u4e00-\u9fff\ua960-\ua97f\uac00-\ud7ff\uf900-\ufaff０-９Ａ-Ｚａ-ｚｦ-ｯｱ-ﾝ\u{1aff0}-\u{1b16f}\u{20000}-\u{323af}]/u

/** Such characters count as their three bytes, but are never cut. So `#3 text.prefix$` gives one. */
const WIDE = /[\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{323af}]\p{M}*/gu
const PADDING = '\uffff'
const pad = (text: string): string => text.replace(WIDE, `$&${PADDING}${PADDING}`)

/** `purify$` keeps full-width punctuation. It passes through as a letter. */
const STAND_IN = '\u3400'
const PUNCTUATION = /\u3400|(?!\p{L})[\u3001-\u30ff\uff00-\uffef]/gu

export const pbibtex = [
  operator(IS_KANJI, ['string'], 'integer', (context, text) => {
    context.spend(text.length)
    return KANJI.test(text) ? 1 : 0
  }),
  operator(
    'text.length$',
    ['string'],
    'integer',
    (context, text) => textLength(context, pad(text)),
    {fallback: ''}
  ),
  operator('text.prefix$', ['string', 'integer'], 'string', (context, text, count) => {
    context.spendOn(text)
    return textPrefix(context, pad(text), count).replaceAll(PADDING, '')
  }),
  operator('purify$', ['string'], 'string', (context, text) => {
    const marks = (text.match(PUNCTUATION) ?? []).values()
    const purified = purify(context, text.replace(PUNCTUATION, STAND_IN))
    return purified.replaceAll(STAND_IN, () => marks.next().value ?? '')
  })
]
