packages:
  - packages/*
  - examples/*
  - tests/*
  - benchmarks

updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
  - "@nestjs/core"
