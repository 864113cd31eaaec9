#!/bin/bash
# Instructions a pixel on AArch64, from QEMU's log of each block of code and of each time that it runs.
# Usage: neon.sh ONE_FRAME PICTURE.ppm FILTER...
set -euo pipefail
program=$1 picture=$2
shift 2
read -r width height < <(sed -n '2{p;q}' "$picture")

# instructions FILTER CPU TIMES
instructions() {
    tail -c $((3 * width * height)) "$picture" |
        qemu-aarch64 -d in_asm,exec,nochain -D /dev/stdout "$program" "$1" "$2" "$width" "$height" "$3" |
        awk -F / '
            /^Trace/ { if (fresh) size[$2] = fresh; fresh = 0; total += size[$2]; next }
            /^0x/ { fresh++ }
            END { printf "%.0f\n", total }'
}

# spent FILTER CPU
spent() {
    local once never
    once=$(instructions "$1" "$2" 1) && never=$(instructions "$1" "$2" 0) && echo $((once - never))
}

printf '%-14s %9s %9s %9s\n' instr/px portable NEON ratio
for filter; do
    portable=$(spent "$filter" portable)
    neon=$(spent "$filter" neon)
    awk -v filter="$filter" -v portable="$portable" -v neon="$neon" -v pixels=$((width * height)) \
        'BEGIN { printf "%-14s %9.1f %9.1f %8.1fx\n", filter, portable / pixels, neon / pixels, portable / neon }'
done
