# A tag such as v1.2.3 makes a release, and publishes the playground. A run by hand only builds.
name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  executable:
    # Bun compiles to machine code only for the system that it runs on.
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-24.04 }
          - { system: linux-arm64, runner: ubuntu-24.04-arm }
          - { system: macos-arm64, runner: macos-15 }
          - { system: macos-x64, runner: macos-15-intel }
          - { system: windows-x64, runner: windows-2025, extension: .exe }
    runs-on: ${{ matrix.runner }}
    env:
      SYSTEM: ${{ matrix.system }}
      FILE: prettier-julia${{ matrix.extension }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - run: npm run executable
      - name: Compare it with Node's build
        run: TEST_EXECUTABLE="build/$FILE" node scripts/test.js executable
      - name: Pack the executable
        run: tar -czf "prettier-julia-$SYSTEM.tar.gz" -C build "$FILE" LICENSES.txt
      - uses: actions/upload-artifact@v4
        with:
          name: release-${{ matrix.system }}
          path: prettier-julia-*.tar.gz
          if-no-files-found: error

  packages:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Check that the tag names the package's version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version package.json)"
      - run: npm ci
      - run: npm test
      - run: npm run vsix
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: release-packages
          path: |
            prettier-julia.vsix
            prettier-plugin-julia-*.tgz
          if-no-files-found: error
      - run: npm run playground
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/playground

  release:
    if: github.event_name == 'push'
    needs: [executable, packages]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: release-*
          merge-multiple: true
      - name: Write the checksums
        run: sha256sum prettier-* > SHA256SUMS
      - name: Publish the release
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes prettier-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

  playground:
    needs: release
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
