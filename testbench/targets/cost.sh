#!/bin/sh
# Prints what a build of one filter costs on the gauge, and holds its pixels to the program's. Its
# instructions on the textured picture go to textured.txt.
# Usage: cost.sh BUILD/TARGET+FILTER+FORMAT[+amalgamated] PROGRAM TEXTURED.raw TOOL_PREFIX
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
program=$(realpath "$2")
emulate=$PWD/firmware/emulate.sh
cp "$3" "$1/textured.raw" && cd "$1" && : >textured.txt || exit
IFS=+ read -r target filter format amalgamated <<NAME
${1##*/}
NAME
tools=$4
[ "$format" = rgb565be ] && raw=rgb565be order=' BE' || raw=rgb565le order=

flash_of() {
    "${tools}size" "$1/flash.elf" | awk 'NR == 2 { print $1 + $2 }'
}
flash=$(flash_of .)

same_as_the_program() {
    "$program" -f "$filter" ${1:+--preset "$1"} --raw "$raw" --size 320x240 before.raw - | cmp - after.raw &&
        ! cmp before.raw after.raw
}

# measure [PRESET]
measure() {
    rm -f before.raw after.raw
    read -r workspace stack instructions <<FIGURES
$("$emulate" "$target" cost.elf gauge "$filter" "$@")
FIGURES
    printf '%-14s %-28s %9s %9s %9s %9s\n' "$target" "$filter$order${1:+ $1}${amalgamated:+, as two files}" "$flash" "$workspace" "$stack" "$instructions"
    check "$filter $* gives the program's pixels" same_as_the_program "$@"
    [ "$amalgamated$order" ] && return
    "$emulate" "$target" cost.elf textured.raw "$filter" "$@" |
        awk -v name="town/$target" -v filter="$filter${1:+ $1}" '{ printf "%-20s %-22s %9s\n", name, filter, $3 }' >>textured.txt
    check "and likewise on a textured picture" same_as_the_program "$@"
}

fits_a_small_device() {
    [ $((workspace + stack)) -le $((16 * 1024)) ] && [ "$flash" -le $((24 * 1024)) ]
}

example_agrees() {
    "$emulate" "$target" example.elf drawn.raw shown.raw &&
        "$program" --preset low --raw rgb565be --size 320x240 drawn.raw - | cmp - shown.raw
}

# The compiler inlines a little differently in one file.
costs_no_more_than_the_library() (
    slack=64
    library=../$target+$filter+$format
    most_flash=$(flash_of "$library")
    most_ram=$("$emulate" "$target" "$library/cost.elf" gauge "$filter" | awk '{ print $1 + $2 }')
    echo "flash: $flash against $most_flash; RAM: $((workspace + stack)) against $most_ram"
    [ "$flash" -le $((most_flash + slack)) ] && [ $((workspace + stack)) -le $((most_ram + slack)) ]
)

measure
[ "$amalgamated" ] && check "the two files cost no more than the library" costs_no_more_than_the_library
# SMAA fits a small device at its low preset, whose figures the last check then takes.
[ "$filter" = smaa ] && measure low
[ -e example.elf ] && check "the example's panel shows the program's frames" example_agrees
case $target+$filter in
cortex-m4+smaa | cortex-m4+fxaa-console | cortex-m4+lutaa-ui) check "16 KiB of RAM and 24 KiB of flash are enough" fits_a_small_device ;;
esac
finish
