#!/usr/bin/env bash
# Formatters and linters. C and Fortran are held to strict warnings when their tests are built.
set -euxo pipefail

for manifest in Cargo.toml {benches,tools/header}/Cargo.toml; do
    $CARGO fmt --manifest-path $manifest --check
    $CARGO clippy --manifest-path $manifest --target-dir "$BUILD/lint" --locked --all-targets -- -D warnings
done
rustfmt --edition 2024 --check tests/manual/manual.rs
RUSTDOCFLAGS='-D warnings' $CARGO doc --target-dir "$BUILD/lint" --locked --no-deps
$CC -std=c99 -Wall -Wextra -Wpedantic -Werror -fsyntax-only src/ffi/commons.c
ruff format --no-cache --check .
ruff check --no-cache .
mypy --cache-dir "$BUILD/mypy" tools/*.py benches/*.py tests/manual/*.py
mypy --cache-dir "$BUILD/mypy" benches/compare
mypy --cache-dir "$BUILD/mypy" tools/generate
