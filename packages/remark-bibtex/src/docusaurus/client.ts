/** Docusaurus calls this once React has hydrated the page, which the script may then change. */
export function onRouteDidUpdate(): void {
  // The cast keeps TypeScript out of the script, which is checked apart, against the DOM.
  void import('remark-bibtex/client' as string)
}
