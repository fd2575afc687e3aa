packages:
  - packages/*

# npm must be able to install the root, so it cannot depend on `workspace:*`.
# Hoisting lets the tests and benchmarks import the packages by name all the same.
publicHoistPattern:
  - astro-bibtex
  - bbl-to-hast
  - bib-*
  - bst-*
  - remark-bibtex

confirmModulesPurge: false
