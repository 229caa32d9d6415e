name: Newest releases

# The adapters use private parts of their containers. This is how a change to one is noticed.
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: node:24-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: node scripts/use-newest.js
      - run: npm test
      - run: npm run test:long -- differential
        if: ${{ !cancelled() }}
