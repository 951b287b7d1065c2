# What the test scripts share. They run from the project's root, under make, which sets BUILD.
set -uo pipefail

ROOT=$PWD
LIB=$BUILD/lib
C_STRICT=(-std=c99 -O2 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Werror)
CXX_STRICT=(-std=c++11 -O2 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror)
SHARED=(-L"$LIB" -Wl,-rpath,"$LIB" -lgeodarc)
STATIC=("$LIB/libgeodarc.a")
GEOD=(-L"$LIB" -Wl,-rpath,"$LIB" -lgeodarc_geod)
source packaging/names.sh
[[ $SYSTEM == elf ]] || STATIC+=($SYSTEM_LIBS)
passed=0 failed=0 skipped=0

# Moves into an empty folder, where the script builds its programs.
work_in() { rm -rf "$1" && mkdir -p "$1" && cd "$1" || exit; }

skip() {
    echo "skipped $1"
    skipped=$((skipped + 1))
}

# check NAME COMMAND...: a test, which fails with the first command inside it that fails.
# Exit status 77 means that it does not apply here.
check() {
    local name=$1 output
    shift
    output=$(set -e; "$@" 2>&1)
    case $? in
        0) echo "ok      $name" && passed=$((passed + 1)) ;;
        77) skip "$name" ;;
        *) printf 'FAILED  %s\n%s\n' "$name" "$output" && failed=$((failed + 1)) ;;
    esac
}

# Runs a program, through EMULATOR if there is one. A hang is a failure.
run() {
    if [[ $SYSTEM == windows ]]; then
        timeout 600 ${EMULATOR:-} "$1.exe" "${@:2}" | tr -d '\r'
    else
        timeout 600 ${EMULATOR:-} "$@"
    fi
}

summary() {
    echo "$passed passed, $failed failed, $skipped skipped"
    ((failed == 0))
}
