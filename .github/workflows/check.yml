name: Check

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          # The upgrade tests take earlier releases from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          # The oldest that is supported. The matrix has the newer ones.
          node-version: 20
      # Ubuntu would deny Chromium's sandbox its user namespace.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/run
