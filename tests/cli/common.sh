# shellcheck shell=bash
# Sourced by each test of the command line, whose first argument is the program to test.
# The test runs in a scratch folder, with the program on its PATH, and stops at the first failure.
set -euo pipefail
source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
PATH=$(cd "$(dirname "$1")" && pwd):$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export source_dir

fail() {
    echo "${BASH_SOURCE[-1]##*/}:${BASH_LINENO[-2]}: $*" >&2
    exit 1
}

# run STATUS COMMAND..: the command must exit so. Its output is left in the files out and err.
run() {
    local wanted=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [[ $status == "$wanted" ]] || fail "exit $status, not $wanted, from: $*"$'\n'"$(cat out err)"
}

# holds FILE TEXT and lacks FILE TEXT look for fixed text.
holds() {
    grep -qF -- "$2" "$1" || fail "$1 lacks '$2':"$'\n'"$(head -c 2000 "$1")"
}

lacks() {
    [[ -f $1 ]] || fail "no file $1"
    ! grep -qF -- "$2" "$1" || fail "$1 holds '$2':"$'\n'"$(head -c 2000 "$1")"
}

# first_block PAGE LANGUAGE: the first such block of code on that page of the manual.
first_block() {
    sed -n "/^\`\`\`$2\$/,/^\`\`\`\$/{/^\`\`\`\$/q; /^\`\`\`/!p}" "$source_dir/docs/$1"
}

# CTest reports 77 as a skip. Call this early: what passed before it is reported as skipped too.
skip_rest_without_valgrind() {
    [[ $(ldd "$(command -v rexbench)") == *libasan* ]] || return 0
    echo "The rest is skipped: valgrind cannot run a build with AddressSanitizer."
    exit 77
}

same() {
    [[ $1 == "$2" ]] || fail "got '$1', not '$2'"
}
