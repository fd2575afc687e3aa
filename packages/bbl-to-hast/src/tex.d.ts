/** The build turns a `.tex` file into its text. */
declare module '*.tex' {
  const source: string
  export default source
}
