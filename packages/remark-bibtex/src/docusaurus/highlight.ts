// Docusaurus goes to another page with `pushState`, after which nothing matches `:target`, so the
// entry or the citation that a link led to would not be highlighted.

// The package is compiled without the DOM's types.
declare const document: {getElementById(id: string): {matches(selector: string): boolean} | null}
declare const history: {state: unknown; replaceState(state: unknown, title: string): void}
declare const location: {hash: string; href: string; replace(url: string): void}

export function onRouteDidUpdate(): void {
  const target = document.getElementById(decoded(location.hash.slice(1)))
  if (!target?.matches(':is(.bibliography li, .citation a):not(:target)')) return
  // As a link within the page would, but with no new step in the history.
  const {state} = history
  location.replace(location.href)
  history.replaceState(state, '')
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}
