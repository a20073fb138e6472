name: The Action on itself
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  examples:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - name: The examples pass
        uses: ./
        with: { working-directory: examples, scope: all, comment: false }
      - run: git rm -q examples/schemas/common/address.json
      - name: Without a file that they need, they fail
        id: broken
        uses: ./
        continue-on-error: true
        with: { working-directory: examples, scope: all, comment: false }
      - if: steps.broken.outcome != 'failure' || steps.broken.outputs.errors != '1'
        run: exit 1
