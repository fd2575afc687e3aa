export {type SearchOptions, type SearchResult, searchPath, searchTex} from './search.js'
