#!/bin/sh
# The manual's drawn parts follow its reports and the list of filters, and its links lead somewhere.
# Usage: test.sh PROGRAM RTL...
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
program=$1
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

choosing_is_current() {
    cp -r docs "$scratch" && testbench/manual/draw.sh "$program" "$scratch/docs" && diff -r docs "$scratch/docs"
}

gallery_has_every_filter() {
    for filter in $("$program" --list | awk '$1 != "bypass" { print $1 }'); do
        [ "$(grep -cE "\(pictures/(interface-)?$filter.png\)" docs/gallery.md)" = 2 ] || { echo "$filter is missing" && return 1; }
    done
}

has_heading() {
    sed -n 's/^#\{1,\} //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9\n-' | grep -qxF "$2"
}

links_lead_somewhere() {
    grep -o ']([^):]*)' "$1" | tr -d '])(' >"$scratch/links"
    while IFS='#' read -r file heading; do
        target=$(dirname "$1")/${file:-$(basename "$1")}
        if [ ! -e "$target" ] || { [ -n "$heading" ] && ! has_heading "$target" "$heading"; }; then
            echo "$file#$heading leads nowhere"
            return 1
        fi
    done <"$scratch/links"
}

module_passes_lint() {
    sed -n '/^module /,/^endmodule/p' docs/quick-start.md >"$scratch/smoother.sv" &&
        verilator --lint-only -Wall --unroll-count 4096 --top-module smoother "$@" "$scratch/smoother.sv"
}

# The reports are of the grade that `make synth` takes by default.
ecp5_claims_name_the_grade() {
    grade=$(sed -n 's/^SPEED ?= //p' rtl_model/synth/build.mk)
    grep -h '1080p60.*ECP5' README.md docs/*.md >"$scratch/claims" && ! grep -v "speed grade $grade" "$scratch/claims"
}

check "each claim of 1080p60 on an ECP5 names the speed grade" ecp5_claims_name_the_grade
check "the quick start's module passes lint" module_passes_lint "$@"
check "the table and chart for choosing are those of the reports" choosing_is_current
check "the gallery has every filter" gallery_has_every_filter
for page in README.md docs/*.md; do
    check "the links of $page lead somewhere" links_lead_somewhere "$page"
done
finish
