#!/bin/sh
# Lists what this build offers to users, a fact a line.
# Usage: survey.sh PROGRAM REGISTERS_H MODULE.xml...
set -eu
program=$1 registers=$2
shift 2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CPATH="${registers%/*}" # where the driver finds the registers
printf '#include "%s"\n' c_stream/unjag.h hls/unjag_hls.h rtl_model/driver/unjag_ip.h stdio.h >"$scratch/headers.c"

# GCC spells out each declaration's types, without the names of its arguments.
functions() {
    gcc -I. -fsyntax-only -aux-info "$scratch/declared" "$scratch/headers.c"
    sed -n 's/.*\*\/ extern \(.*unjag_.*\);/function \1/p' "$scratch/declared"
    gcc -E -P hls/unjag_hls.h | xargs | tr ';' '\n' | sed -n 's/^ *typedef \(void unjag_.*\)/type \1/p' | sed 's/ *\(\*\?\)[a-z0-9]*\([,)]\)/\1\2/g'
    gcc -E -dM c_stream/unjag.h | sed -n 's/^#define \(unjag_[a-z_]*(.*\)/macro \1/p'
}

# Every field is a word or a pointer, so its place in the order fixes its offset.
fields() {
    gcc -E -P c_stream/unjag.h | awk '
        /^typedef struct \{/ { count = 0 }
        /;$/ && !/^\}/ { sub(/^ */, ""); sub(/;$/, ""); field[count++] = $0 }
        /^\} unjag_/ && open { for (i = 0; i < count; i++) printf "field %s %02d %s\n", substr($2, 1, length($2) - 1), i, field[i] }
        /^typedef|^\}/ { open = /^typedef struct \{/ }'
}

constants() {
    {
        cat "$scratch/headers.c" && echo 'int main(void) {'
        { gcc -E -P -dD -I. "$scratch/headers.c" | grep -v '^#define UNJAG_[A-Z_]*H *$' && echo 'UNJAG_Q16(0.1)'; } |
            grep -oE 'UNJAG_[A-Z0-9_]+(\(0\.1\))?' | grep -vx -e UNJAG_VERSION -e UNJAG_Q16 |
            sed 's/.*/printf("constant %s %lld\\n", "&", (long long)&);/'
        echo '}'
    } | gcc -I. -x c - -o "$scratch/constants"
    "$scratch/constants"
    sed -n 's/^#ifndef \(UNJAG_[A-Z_]*\).*/macro \1/p' hls/parameters.h c_stream/stream/contents.h | grep -v '_H$'
    sed -n '/Values of the parameters/,/^$/s/^ *localparam int \(.*\) = \([0-9]*\);/constant unjag_pkg::\1 \2/p' rtl_model/unjag_pkg.sv
    sed -n 's/^ *localparam int \(ColorSpace.*\) = \([0-9]*\);/constant unjag_pkg::\1 \2/p' rtl_model/unjag_pkg.sv
}

# The help lists the chosen filter's options first, each with its choices and its default.
options() {
    for filter in $("$program" --list | awk '{ print $1 }'); do
        "$program" -f "$filter" --help | awk -v filter="$filter" '
            /^For other/ { exit }
            /^  --/ { option = $1; n = split($2 ~ /\|/ ? $2 : "", choices, "|") }
            /^  --/ && option != "--preset" { print "option", option; for (i = 1; i <= n; i++) print "option", option, choices[i] }
            /^  --/ && option == "--preset" { for (i = 1; i <= n; i++) print "filter", filter, option, choices[i] }
            /^  --.* FILE / { print "filter", filter, option }
            /^   *[-a-zA-Z0-9].*\([0-9a-z.]*\)$/ && option !~ /--(filter|cpu)/ { print "filter", filter, option, $NF }'
        echo "filter $filter"
    done
}

# The values that each preset changes.
presets() {
    options | awk '$3 == "--preset" { print $2, $4 }' | while read -r filter preset; do
        "$program" -f "$filter" --help >"$scratch/usual"
        "$program" -f "$filter" --preset "$preset" --help | grep -Fxv -f "$scratch/usual" |
            awk -v head="preset $filter $preset" '{ print head, $1, $NF }'
    done
}

bindings() {
    sed -n 's/^ *import "DPI-C" function \(.*\);/dpi \1/p' integrations/dpi/unjag_dpi_pkg.sv
    sed -n '/^module/,/^);/{s/ *\/\/.*//; s/,$//; s/  */ /g; s/^ \(parameter\|input\)/scoreboard \1/p}' integrations/dpi/unjag_scoreboard.sv
    sed -n 's/^__all__ = //p' integrations/python/unjag/__init__.py | grep -o '[A-Za-z_]*' | sed 's/^/python /'
}

hashes() {
    awk '/^[a-z]/ { $1 = $1; print "hash", $0 }' vectors/hashes.txt
}

{
    functions
    fields
    constants
    options
    presets
    bindings
    hashes
    python3 testbench/promises/ports.py "$@"
} >"$scratch/facts"
LC_ALL=C sort -u "$scratch/facts"
