#!/usr/bin/env bash
# Succeeds if the Rust on the PATH can build geodarc, and otherwise says what to run. tools/setup.sh reads this too.

OLDEST_RUST=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

is_new_enough() {
    local major minor
    IFS=. read -r major minor _ <<< "$1"
    [[ $major$minor =~ ^[0-9]+$ ]] && ((major * 1000 + minor >= ${OLDEST_RUST%%.*} * 1000 + ${OLDEST_RUST#*.}))
}

has_rust() {
    local tool
    for tool in "${CARGO:-cargo}" "${RUSTC:-rustc}"; do
        is_new_enough "$($tool --version 2> /dev/null | cut -d' ' -f2)" || return
    done
}

ask_for_rust() {
    cat >&2 << END
geodarc needs Rust $OLDEST_RUST or later, and there is none on the PATH. Any one of these installs it:
    make setup                                         on Debian or Ubuntu, if their packages are new enough
    rustup toolchain install stable                    see https://rustup.rs
    conda install -c conda-forge 'rust>=$OLDEST_RUST'          with no need of root
    brew install rust                                  on macOS
END
    return 1
}

[[ $0 != "${BASH_SOURCE[0]}" ]] || has_rust || ask_for_rust
