#!/bin/sh
# Left to choose, every filter runs vector code on AArch64. QEMU logs the code that it meets, and the
# debugging information tells which files that is from. Usage: neon.sh BUILD HASHES [TOOL_PREFIX]
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
build=$1 hashes=$2 tools=${3:-}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# runs VERDICT PATH FILTER
runs() {
    grep -m 1 -E "^[a-z]+ +[a-z0-9-]+ +$3[ +]" vectors/hashes.txt >"$scratch/table" &&
        qemu-aarch64 -d in_asm -D "$scratch/log" "$hashes" "$scratch/table" "$build/frames" "$2" || return
    found=portable
    sed -n '/^IN:/{n;s/:.*//p}' "$scratch/log" | "${tools}addr2line" -i -e "$hashes" | grep -q '_vector\.c' && found=vector
    [ $found = "$1" ]
}

check "portable code is not taken for vector code" runs portable portable smaa
for filter in $("$build/unjag" --list | awk '$1 != "bypass" { print $1 }'); do
    check "$filter runs on NEON" runs vector auto "$filter"
done
finish
