/// <reference path="./bst.d.ts" />
import months from './parts/common/months.bst'
import names from './parts/common/names.bst'
import numberLabels from './parts/common/number-labels.bst'
import pieces from './parts/common/pieces.bst'
import scanner from './parts/common/scanner.bst'
import addresses from './parts/web/addresses.bst'
import dateLast from './parts/web/date-last.bst'
import fields from './parts/web/fields.bst'
import layout from './parts/web/layout.bst'
import links from './parts/web/links.bst'
import list from './parts/web/list.bst'
import phrases from './parts/web/phrases.bst'
import {type Recipe, read} from './recipe.js'

const base = [fields, months, pieces, scanner, names, addresses, links, phrases]

export const numeric: Recipe = {
  summary: 'numbers in order of citation, with links',
  parts: [...base, dateLast, layout, read, numberLabels, list]
}
