declare module '*.md' {
  const text: string
  export default text
}

declare module '*.bib' {
  const text: string
  export default text
}
