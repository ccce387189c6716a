name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        # Lint, types and the bundle are the same everywhere, so only the first job checks them.
        include:
          - { os: ubuntu-latest, node: 24, checks: all }
          - { os: ubuntu-latest, node: 20, checks: tests }
          - { os: macos-latest, node: 24, checks: tests }
          - { os: windows-latest, node: 24, checks: tests }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: bash .ci/run ${{ matrix.checks }}
        shell: bash

  action:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          site-url: https://zeropress-app.github.io/zeropress-build-pages
          strict: true
          audit: true
