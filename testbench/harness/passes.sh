#!/bin/sh
# The RTL's three passes, run apart, and its default thresholds.
# Usage: passes.sh BENCH PROGRAM VECTORS PICTURE
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
bench=$(realpath "$1") program=$2 vectors=$3 picture=$4
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

passes() {
    "$vectors" mlaa-hybrid "$picture" "$scratch" && (cd "$scratch" && "$bench" >said)
    cat "$scratch/said"
    grep -q '^PASS' "$scratch/said"
}

has_the_librarys_thresholds() {
    for filter in $("$program" --list | awk '{ print $1 }'); do
        "$program" -f "$filter" --help | sed '/^For other filters/q' | grep -q -- '--threshold T' || continue
        DISTANCES=vectors/planes/triangles.distances.png "$vectors" "$filter" vectors/frames/triangles.png "$scratch" || return
        echo "threshold $((0x$(tail -n 1 "$scratch/frame.hex")))"
    done >"$scratch/wanted"
    grep '^threshold' "$scratch/said" | diff "$scratch/wanted" -
}

check "each pass alone gives the library's plane" passes
check "the cores' default thresholds are the library's" has_the_librarys_thresholds
finish
