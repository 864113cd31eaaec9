#!/bin/sh
# Prints what a build of one filter costs on the gauge, and holds its pixels to the program's.
# Usage: cost.sh BUILD/TARGET+FILTER+rgb565 PROGRAM TOOL_PREFIX
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
program=$(realpath "$2")
emulate=$PWD/firmware/emulate.sh
cd "$1" || exit
IFS=+ read -r target filter _ <<NAME
${1##*/}
NAME
flash=$("${3}size" flash.elf | awk 'NR == 2 { print $1 + $2 }')

same_as_the_program() {
    "$program" -f "$filter" ${1:+--preset "$1"} --raw rgb565le --size 320x240 before.raw - | cmp - after.raw &&
        ! cmp before.raw after.raw
}

# measure [PRESET]
measure() {
    rm -f before.raw after.raw
    read -r workspace stack instructions <<FIGURES
$("$emulate" "$target" cost.elf "$filter" "$@")
FIGURES
    printf '%-14s %-18s %9s %9s %9s %9s\n' "$target" "$filter $*" "$flash" "$workspace" "$stack" "$instructions"
    check "$filter $* gives the program's pixels" same_as_the_program "$@"
}

fits_a_small_device() {
    [ $((workspace + stack)) -le $((16 * 1024)) ] && [ "$flash" -le $((24 * 1024)) ]
}

example_agrees() {
    "$emulate" "$target" example.elf display.raw && cmp display.raw after.raw
}

measure
if [ "$filter" = smaa ]; then
    measure low
    check "the example's strips make the same frame" example_agrees
fi
case $target+$filter in
cortex-m4+smaa | cortex-m4+fxaa-console) check "16 KiB of RAM and 24 KiB of flash are enough" fits_a_small_device ;;
esac
finish
