#!/bin/sh
# Every HLS top keeps to what a synthesis tool can build, at one pixel a step.
# Usage: subset.sh TABLES.c TOP.c...
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
tables=$1
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The top as a tool sees it, with every function inlined and every bounded loop unrolled.
flatten() {
    clang -std=c11 -I. -O2 -fno-builtin -fno-vectorize -fno-slp-vectorize -Wvla -Werror -Wno-unknown-pragmas -D__BAMBU__ \
        -mllvm -unroll-threshold=100000 -S -emit-llvm "$1" -o "$scratch/top.ll"
}

lacks() {
    ! grep -E "$1" "$scratch/top.ll" | grep -Ev '@llvm\.(u?s?m(in|ax)|abs|fsh[lr]|usub\.sat|lifetime|assume)'
}

has_one_loop() {
    [ "$(grep -o '!llvm.loop ![0-9]*' "$scratch/top.ll" | sort -u | wc -l)" = 1 ]
}

reads_its_input_in_one_place() {
    gcc -I. -E -P "$1" -o "$scratch/top.i" &&
        [ "$(grep -o 'source_words++' "$scratch/top.i" | wc -l)" = 1 ] && ! grep -E '\bsource(\[|\+\+)' "$scratch/top.i"
}

has_the_form_for_vitis() {
    clang -std=c11 -I. -Werror -Wno-unknown-pragmas -Wno-unknown-warning-option -Wno-array-parameter -D__VITIS_HLS__ -fsyntax-only "$1"
}

# Any static array with a byte for each column must be marked as a line buffer. GCC calls no hook
# for a read of what is const.
uses_each_memory_once_a_step() {
    gcc -std=c11 -I. -O0 -fsanitize=thread --param tsan-instrument-func-entry-exit=0 -DUNJAG_HLS_AUDIT -Dconst= \
        -c "$1" -o "$scratch/top.o" &&
        gcc -I. -DHLS_TOP="unjag_hls_$(basename "$1" .c)" testbench/hls/audit.c "$tables" "$scratch/top.o" \
            -DTABLES="$(nm -u "$scratch/top.o" | awk '$2 ~ /_table$/ { printf "TABLE(%s) ", $2 }')" -o "$scratch/audit" &&
        "$scratch/audit" "$(nm -S -t d "$scratch/top.o" | awk '$3 ~ /[bBdD]/ && $2 >= 1920' | wc -l)"
}

for top; do
    check "$top compiles" flatten "$top"
    check "$top compiles with Vitis's macros" has_the_form_for_vitis "$top"
    check "$top has no call, so no heap, library or recursion" lacks '\b(call|invoke) '
    check "$top has no floating point or division" lacks '\b(float|double|[su]div|[su]rem)\b'
    check "$top has no memory on a stack, or pointer made from a number" lacks '\b(alloca|inttoptr)\b'
    check "$top has no loop but the frame's" has_one_loop
    check "$top reads its input in one place" reads_its_input_in_one_place "$top"
    check "$top uses no memory more often in a step than its ports allow" uses_each_memory_once_a_step "$top"
done
finish
