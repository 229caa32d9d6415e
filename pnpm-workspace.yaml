packages:
  - packages/*
  - internal/*
  - examples/*
  - tests/*
  - benchmarks

# The root package's peers are for its users. Each workspace package names the majors it tests.
autoInstallPeers: false
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
  - "@nestjs/core"
  - "@apollo/protobufjs"
