export {type MaskedPage, maskCitations, shieldBraces, unshieldBraces} from './hosts/masks.js'
