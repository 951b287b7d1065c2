name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # The tests' packages have Debian 12's names. Rust is pinned, because each new clippy has new warnings.
    container: rust:1.95.0-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      # Without it, the tests of ifx, of other gfortrans and of the oldest Rust are skipped.
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: rustup component add rustfmt clippy
      - run: .ci/run
