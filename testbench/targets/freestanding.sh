#!/bin/sh
# The library keeps its promises to firmware. Usage: freestanding.sh LIBRARY [TOOL_PREFIX]
. testbench/checks.sh
library=$1 tools=${2:-}

none() {
    ! grep .
}

# Small processors have libgcc count bits, jump by a table, and shift and multiply in 64 bits.
helpers='__(clz|ctz)[sd]i2|__gnu_thumb1_case_[a-z]+|__(ashl|ashr|lshr)di3|__aeabi_(llsl|llsr|lasr|lmul)'

needs_only_memcpy_and_memset() {
    "${tools}nm" "$library" | awk '$1 == "U" { wanted[$2] } NF == 3 { have[$3] }
        END { for (name in wanted) if (!(name in have)) print name }' |
        grep -Ev "^(memcpy|memset|_GLOBAL_OFFSET_TABLE_|$helpers)$" | none
}

has_no_mutable_globals() {
    "${tools}size" -A "$library" | awk '$1 ~ /^\.[st]?(data|bss)/ && $1 !~ /rel\.ro/ && $2 > 0' | none
}

has_no_division_or_floating_point() {
    "${tools}objdump" -d --no-show-raw-insn "$library" |
        grep -E '	([isu]?div[bwlqu]?|remu?|v?(add|sub|mul|div|sqrt)[sp][sd]|v?cvt\w+|f(add|sub|mul|div))\s' | none
}

# The miscompilation that simd/x86.h guards against. Reading the code needs no AVX-512 processor.
reads_no_mask_wider_than_it_was_spilt() {
    "${tools}objdump" -d --no-show-raw-insn "$library" | awk '
        />:$/ { split("", spilt) }
        { count = split($3, operands, ",") }
        operands[1] in spilt && $2 !~ /^(movz|lea)/ && operands[2] ~ /^%r([a-z]+|[0-9]+)$/
        { delete spilt[operands[1]]; delete spilt[operands[count]] }
        $2 ~ /^kmov[bwd]$/ && operands[2] ~ /\(%r[sb]p\)$/ { spilt[operands[2]] }' | none
}

names_have_a_prefix() {
    "${tools}nm" -g --defined-only "$library" | awk 'NF == 3 && $3 !~ /^(unjag|uj)_/' | none
}

check "there is a library" "${tools}nm" "$library"
for promise in needs_only_memcpy_and_memset has_no_mutable_globals \
    has_no_division_or_floating_point reads_no_mask_wider_than_it_was_spilt names_have_a_prefix; do
    check "$promise" "$promise"
done
finish
