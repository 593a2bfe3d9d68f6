name: CI

on:
  push:
    branches: [main, master]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      # @slot ci-setup
      - run: {{cleanInstall}}
      - run: {{run}} lint
      # @slot ci-steps
      - run: {{run}} build
