/** The journals that BibTeX's four standard styles define a macro for. */
export const JOURNAL_MACROS = `acmcs acta cacm ibmjrd ibmsj ieeese ieeetc ieeetcad ipl jacm jcss scp
sicomp tocs tods tog toms toois toplas tcs`.split(/\s/)
