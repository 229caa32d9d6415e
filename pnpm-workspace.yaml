packages:
  - packages/*
  - internal/*
  - examples/*
  - tests/*
  - benchmarks
  - site

# The root package's peers are for its users. Each workspace package names the majors it tests.
autoInstallPeers: false
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
  - lmdb
  - msgpackr-extract
  - "@parcel/watcher"
  - "@nestjs/core"
  - "@apollo/protobufjs"
