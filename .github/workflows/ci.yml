name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, whose Chromium and PostgreSQL .ci/run installs.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # One test installs the repository through git, which a shallow clone does not allow.
          fetch-depth: 0
      - run: git config --global --add safe.directory "*"
      - run: .ci/run
