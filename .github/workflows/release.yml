name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

jobs:
  move-major-tag:
    if: startsWith(github.event.release.tag_name, 'v0.')
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - name: Point v0 at this release
        run: |
          git tag --force v0
          git push --force origin refs/tags/v0
