packages:
  - packages/*
  - apps/*
  - test
onlyBuiltDependencies:
  - esbuild
