export {astroBibtex as default, type Options} from './integration.js'
