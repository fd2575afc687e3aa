export {
  findFile,
  hasSearchPath,
  type SearchOptions,
  type SearchResult,
  searchPath,
  searchTex
} from './search/search.js'
