packages:
  - packages/*
  - test

# npm must be able to install the root, so it cannot depend on `workspace:*`. Hoisting lets every
# test and benchmark import the packages, and what test/package.json lists, by name all the same.
# test/workspace.test.js checks that no package leans on this.
publicHoistPattern:
  - "*"

confirmModulesPurge: false
