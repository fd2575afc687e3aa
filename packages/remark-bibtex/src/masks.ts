export {type MaskedPage, maskCitations, shieldBraces} from './hosts/masks.js'
