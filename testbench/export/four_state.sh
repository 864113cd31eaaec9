#!/bin/sh
# Runs a top under Icarus, in a folder outside the checkout: an export's unjag.v, or else the SystemVerilog sources.
# Usage: four_state.sh TOOLS PICTURE VARIANT TOP FILE...
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
tools=$1 picture=$2 variant=$3 top=$4
shift 4
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

RANDOM_PLANES=1 "$tools/vectors" "$variant" "$picture" "$scratch" && cp "$@" testbench/export/*.v "$scratch" || exit
case $1 in
*.sv)
    iverilog=${IVERILOG:-iverilog} language=2012
    parameters="#($("$tools/parameters" rtl "$variant" | sed 's/-G\([^=]*\)=\([^ ]*\)/.\1(\2),/g; s/,$//'))"
    ;;
*)
    iverilog=iverilog language=2005 parameters=
    case ${2-} in *.sv) language=2012 ;; esac # for a vendor's models
    awk -f testbench/export/idle_bench.awk "$1" >"$scratch/idle_bench.v"
    ;;
esac
case $iverilog in */*) iverilog=$(realpath "$iverilog") ;; esac
files=$(basename -a "$@")
cd "$scratch" || exit

word() {
    sed -n "$(($2 + 1))p" "$1.hex" 2>/dev/null
}

bits() {
    word "$1" 1 | awk '{ bits = 4 * length } END { print bits + 0 }'
}

# simulates BENCH FLAG...
# shellcheck disable=SC2086 # lists of words
simulates() {
    bench=$1
    shift
    [ ! -e keep.hex ] || set -- -DMASKED "$@"
    "$iverilog" -g$language -o simulation -s "$bench" -DPARAMETERS="$parameters" "$@" $files "$bench.v" pauses.v stream_source.v stream_sink.v \
        >said 2>&1 && ./simulation >said
    grep -v 'sorry: constant selects' said | head -n 20
    grep -q '^PASS' said && ! grep -qE '^(FAIL|ERROR)' said
}

# gives_pixels BENCH FLAG...
gives_pixels() {
    simulates "$@" -P"$1.Width=$((0x$(word frame 1)))" -P"$1.Height=$((0x$(word frame 2)))"
}

streams() {
    lanes=$((0x$(word frame 1) * 0x$(word frame 2) / $(grep -cv '^//' stimulus.hex)))
    gives_pixels stream_bench -Pstream_bench.Lanes=$lanes -Pstream_bench.DataBits=$(($(bits stimulus) - 4)) \
        -Pstream_bench.PlaneBits="$(bits plane)" -Pstream_bench.MotionBits="$(bits motion)" "$@"
}

# shellcheck disable=SC2086 # a list
has_no_initial() {
    ! grep -w initial $files
}

case $top in
unjag_core) set -- streams ;;
unjag_plane_core) set -- streams -DPLANE ;;
unjag_temporal_core) set -- streams -DPLANE -DTEMPORAL ;;
unjag_parallel) set -- gives_pixels parallel_bench ;;
unjag_display) set -- gives_pixels parallel_bench -DDISPLAY ;;
unjag_ip) set -- gives_pixels ip_bench ;;
*) set -- ;;
esac
[ $# = 0 ] || check "$top gives the library's pixels, and no X" "$@"
[ ! -e unjag_sram_model.v ] || check "the form for an ASIC has no initial block" has_no_initial
[ ! -e idle_bench.v ] || check "no output of $top is X after one clock of reset" simulates idle_bench
finish
