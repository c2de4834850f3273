name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  unix:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          # The scripts fetch the pinned pnpm themselves.
          package-manager-cache: false
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - run: npm run test:slow
        if: runner.os == 'Linux'

  windows:
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - run: npm run test:windows
        env:
          # On hosted runners this folder is on D:, and %TEMP% is on C:.
          SIGLINE_TEST_OTHER_DRIVE: ${{ runner.temp }}
