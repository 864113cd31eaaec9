#!/bin/sh
# A bad parameter stops elaboration, with an error that names it. Usage: elaboration.sh SOURCE...
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
sources=$*

# elaborate TOP PARAMETER=VALUE...
# shellcheck disable=SC2046,SC2086 # both are lists
elaborate() {
    top=$1
    shift
    verilator --lint-only --unroll-count 4096 --top-module "unjag_$top" $(printf ' -G%s' "$@") $sources 2>&1
}

# refuses WORDS TOP PARAMETER=VALUE...
refuses() {
    words=$1
    shift
    fails_saying "unjag: $words" elaborate "$@"
}

check "a count above its range" refuses "ReachY must be 1 to 64" core ReachY=65
check "a fraction below its range" refuses "LongThreshold must be 0 to 65536" parallel Filter=10 LongThreshold=-1
check "a number outside its set" refuses "Search must be 10, 12, 29 or 39" axi Filter=8 Search=11
check "an unknown choice" refuses "Reject must be" temporal_core Reject=3
check "too short a line" refuses "MaxWidth must be" core Filter=0 MaxWidth=15
check "a second bit of mask" refuses "Masked must be 0 or 1" display Filter=0 Masked=2
check "three pixels a clock" refuses "PixelsPerClock must be 1, 2 or 4" core Filter=20 PixelsPerClock=3
check "nine bits" refuses "Bits must be 8, 10 or 12" parallel Filter=0 Bits=9
check "an unknown colour space" refuses "ColorSpace must be 0 (rgb), 1" axi Filter=0 ColorSpace=3
check "lanes in a filter without them" refuses "PixelsPerClock must be 1, except" core Filter=8 PixelsPerClock=2
check "deep colour in a filter without it" refuses "Bits must be 8, except" display Filter=9 Bits=10
check "YCbCr beside a plane" refuses "ColorSpace must be 0 (rgb), except" plane_core Filter=2 Edges=32 ReachY=1 ColorSpace=1
check "an unknown filter" refuses "Filter must be" core Filter=-1
check "two sources of colour" refuses "Edges must be" core Edges=3
check "predication in a filter without it" refuses "Predication needs" plane_core Filter=2 Predication=1
check "a filter in the wrong core" refuses "this filter reads a plane" core Filter=12
check "a size at reset that the lines cannot hold" refuses "ResetWidth must be" ip Filter=0 MaxWidth=64 ResetWidth=65
check "too few lines at reset" refuses "ResetHeight must be" ip Filter=0 ResetHeight=15
check "a filter ignores the parameters of others" elaborate core Filter=20 ReachY=65 Gain=0
finish
