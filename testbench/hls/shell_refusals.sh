#!/bin/sh
# A shell refuses by name what it cannot do. Usage: shell_refusals.sh FOLDER PARAMETERS SOURCE...
# FOLDER has the stand-ins for smaa's kernels, and the sources have KERNELS in their place.
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
folder=$1 parameters=$2
shift 2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
sources=$(echo "$*" | sed "s,KERNELS,$scratch/unjag_kernels.sv,")

# elaborate ADDED_CLOCKS [-GPARAMETER=VALUE]: with each kernel so much slower.
# shellcheck disable=SC2046,SC2086 # both are lists
elaborate() {
    awk -v added="$1" '{ $1 += added; print }' "$folder/timed.txt" |
        awk -v stand_in=1 -f hls/shell/wrap.awk "$parameters" - >"$scratch/unjag_kernels.sv"
    shift
    verilator --lint-only --unroll-count 4096 --top-module unjag_core $(cat "$parameters") "$@" $sources 2>&1
}

compile() {
    cc -std=c11 -I. -fsyntax-only "$@" hls/shell/smaa.c 2>&1
}

list() {
    echo "$1" | awk -f hls/shell/list.awk 2>&1
}

check "another width takes the same kernels" elaborate 0 -GMaxWidth=640
check "another reach does not" fails_saying "only MaxWidth and Masked may differ" elaborate 0 -GReachX=16
check "more bits" fails_saying "PixelsPerClock, Bits and ColorSpace must keep" elaborate 0 -GBits=10
check "kernels that would overflow the FIFO" fails_saying "more clocks than the FIFO absorbs" elaborate 30
check "the longest reach" fails_saying "reach must be at most 63" compile -DUNJAG_REACH_X=64
check "splitting" fails_saying "a shell has no splitting" compile -DUNJAG_SPLITTING=1
check "planes" fails_saying "a shell reads no planes" compile -DUNJAG_EDGES=UNJAG_EDGES_DEPTH
check "a kernel that takes a pointer" fails_saying "must be a uint32_t or a uint64_t" list 'uint32_t unjag_hls_sum(const uint8_t *row)'
finish
