#!/bin/sh
# The library keeps its promises to firmware. Usage: freestanding.sh LIBRARY
. testbench/checks.sh
library=$1

none() {
    ! grep .
}

needs_only_memcpy_and_memset() {
    nm "$library" | awk '$1 == "U" { wanted[$2] } NF == 3 { have[$3] }
        END { for (name in wanted) if (!(name in have)) print name }' |
        grep -Ev '^(memcpy|memset|_GLOBAL_OFFSET_TABLE_)$' | none
}

has_no_mutable_globals() {
    size -A "$library" | awk '$1 ~ /^\.t?(data|bss)/ && $1 !~ /rel\.ro/ && $2 > 0' | none
}

has_no_division_or_floating_point() {
    objdump -d --no-show-raw-insn "$library" |
        grep -E '	([isu]?div[bwlq]?|v?(add|sub|mul|div|sqrt)[sp][sd]|v?cvt\w+|f(add|sub|mul|div)) ' | none
}

names_have_a_prefix() {
    nm -g --defined-only "$library" | awk 'NF == 3 && $3 !~ /^(unjag|uj)_/' | none
}

check "there is a library" nm "$library"
for promise in needs_only_memcpy_and_memset has_no_mutable_globals \
    has_no_division_or_floating_point names_have_a_prefix; do
    check "$promise" "$promise"
done
finish
