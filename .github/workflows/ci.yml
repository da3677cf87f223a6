name: CI
on: [push, pull_request]

jobs:
  linux:
    runs-on: ubuntu-latest
    env:
      REQUIRE_COMPILE: "1"
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: bash .ci/run

  # The tests that need a pty are for Linux, and are reported as skipped here.
  others:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    env:
      REQUIRE_COMPILE: "1"
    steps:
      - uses: actions/checkout@v6
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno task test
