name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          # These name the secrets that hold a system's certificate, in base64, and its password.
          - os: macos-latest
            architectures: --x64 --arm64
            certificate: MAC_CERTIFICATE
            password: MAC_CERTIFICATE_PASSWORD
          - os: windows-latest
            architectures: --x64
            certificate: WIN_CERTIFICATE
            password: WIN_CERTIFICATE_PASSWORD
          - os: ubuntu-latest
            architectures: --x64
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      SIGNS: ${{ matrix.certificate && secrets[matrix.certificate] != '' }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      # @slot ci-setup
      - run: {{cleanInstall}}
      - name: Take the version from the tag
        run: npm pkg set version="${GITHUB_REF_NAME#v}"
      - if: env.SIGNS != 'true'
        run: {{run}} dist{{dashes}} ${{ matrix.architectures }}
      - if: env.SIGNS == 'true'
        run: {{run}} dist{{dashes}} ${{ matrix.architectures }} --config.forceCodeSigning=true
        env:
          CSC_LINK: ${{ secrets[matrix.certificate] }}
          CSC_KEY_PASSWORD: ${{ secrets[matrix.password] }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.os }}
          path: |
            release/*.dmg
            release/*.exe
            release/*.AppImage
            # @slot release-files

  publish:
    needs: installers
    # What did build is kept, even if one system failed.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      # A tag such as v2.0.0-beta.1 must not become the latest release.
      - run: |
          if [[ "${GITHUB_REF_NAME%%+*}" == *-* ]]; then prerelease=true; else prerelease=false; fi
          gh release create "$GITHUB_REF_NAME" --draft --prerelease="$prerelease" --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
