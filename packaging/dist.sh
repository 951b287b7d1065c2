#!/usr/bin/env bash
# dist.sh binary|source: packs an archive in DIST_DIR, and prints its path. The Makefile calls this.
set -euo pipefail
[[ ${V:-} != 1 ]] || set -x

# zig has stubs of old glibcs, so what it links loads on RHEL 7.
link_for_old_glibc() {
    local python=${ZIG_PYTHON:-$BUILD/python/bin/python}
    if "$python" -c 'import ziglang' 2> /dev/null || { tools/setup.sh archive >&2 && [[ -x $python ]]; }; then
        export BUILT=$BUILD/portable
        SHARED_CC="$python -m ziglang cc -target ${machine%%-*}-linux-gnu.2.17 -s -Wl,-Bsymbolic -lunwind" packaging/link.sh "$BUILT"
    else
        echo "Without PyPI's ziglang, this archive needs a glibc as new as this machine's." >&2
    fi
}

if [[ $1 == source ]]; then
    name=geodarc-$VERSION-source
    stage=$BUILD/$name
    rm -rf "$stage" && mkdir -p "$stage"
    tar -c --exclude=./{target,build,.git} --exclude="./${BUILD#"$PWD"/}" . | tar -x -C "$stage"
    if [[ ! -d vendor ]]; then
        $CARGO vendor --quiet --locked --respect-source-config "$stage/vendor" > /dev/null
        printf '\n[source.crates-io]\nreplace-with = "vendored"\n\n[source.vendored]\ndirectory = "vendor"\n' \
            >> "$stage/.cargo/config.toml"
    fi
else
    machine=$($CC -dumpmachine)
    name=geodarc-$VERSION-$machine
    stage=$BUILD/$name
    rm -rf "$stage"
    [[ $machine != *-linux-gnu && $machine != *-linux ]] || link_for_old_glibc
    # A compiled module would suit only this machine's compiler.
    MODULE_FC= RELOCATABLE=1 packaging/install.sh install "$BUILD" "/$name" lib
    cp -R README.md docs examples "$stage"
fi
tar -C "$BUILD" --owner=0 --group=0 -czf "$DIST_DIR/$name.tar.gz" "$name"
rm -rf "$stage"
echo "$DIST_DIR/$name.tar.gz"
