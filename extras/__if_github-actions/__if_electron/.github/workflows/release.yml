name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  installers:
    strategy:
      matrix:
        include:
          # The secrets that hold each system's certificate, in base64, and its password.
          - { os: macos-latest, certificate: MAC_CERTIFICATE, password: MAC_CERTIFICATE_PASSWORD }
          - { os: windows-latest, certificate: WIN_CERTIFICATE, password: WIN_CERTIFICATE_PASSWORD }
          - { os: ubuntu-latest }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      # @slot ci-setup
      - run: {{cleanInstall}}
      - if: ${{ !matrix.certificate }}
        run: {{run}} dist
      - if: ${{ matrix.certificate }}
        run: {{run}} dist{{dashes}} --config.forceCodeSigning=true
        shell: bash
        env:
          CSC_LINK: ${{ secrets[matrix.certificate] }}
          CSC_KEY_PASSWORD: ${{ secrets[matrix.password] }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: |
            release/*.dmg
            release/*.exe
            release/*.AppImage

  publish:
    needs: installers
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
