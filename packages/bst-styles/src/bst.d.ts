/** The build turns a `.bst` file into its text. */
declare module '*.bst' {
  const source: string
  export default source
}
