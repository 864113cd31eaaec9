#!/bin/sh
# Writes the files of `make rtl`. They are made in a scratch folder, so a failure leaves FOLDER as it was.
# Usage: export.sh PARAMETERS_TOOL VARIANT TOP VENDOR FOLDER SOURCE...
# The environment has VERSION, YOSYS, VENDORS, MHZ, and perhaps PARAMETERS.
set -eu
tool=$1 variant=$2 top=$3 vendor=$4 folder=$5
shift 5
here=$(dirname "$0")
stage=$(mktemp -d)
arrival=
trap 'rm -rf "$stage" ${arrival:+"$arrival"}' EXIT
trap 'exit 1' HUP INT TERM

refuse() {
    echo "make rtl: $1" >&2
    exit 2
}

# among NAME VALUE CHOICE...
among() {
    name=$1 value=$2
    shift 2
    for choice; do [ "$choice" != "$value" ] || return 0; done
    refuse "$name is '$value', and must be one of: $*"
}

# heading COMMENT_MARK LINE...
heading() {
    mark=$1
    shift
    for line in "unjag $VERSION, MIT licence. Written by: $request" "$@"; do echo "$mark $line"; done
    echo
}

# The language wants a time scale in all files or in none. Verilator can be told that these need none.
# shellcheck disable=SC2016 # the backquotes are Verilog's
time_scale() {
    printf '%s\n' '`ifdef VERILATOR' '// verilator lint_off TIMESCALEMOD' '`elsif UNJAG_NO_TIMESCALE' '`else' \
        '`timescale 1ns / 1ps' '`endif' ''
}

without_time_scale() {
    sed '/^`timescale/d' "$@" | sed '/./,$!d'
}

write_systemverilog() {
    awk -v top="$top" -v options="$options" -v own="${PARAMETERS-}" -f "$here/defaults.awk" "$top_source" >"$stage/top"
    mkdir "$stage/unjag_src"
    {
        heading // "$top and all that it can reach. Its parameters are open, and default to the above."
        time_scale
        echo '// verilator lint_off DECLFILENAME'
    } >"$stage/unjag.sv"
    reached=$(awk -v top="$top" -f "$here/reach.awk" "$@")
    for source in $reached; do
        copy=unjag_src/${source##*/}
        [ "$source" != "$top_source" ] || source=$stage/top
        { echo && without_time_scale "$source"; } >>"$stage/unjag.sv"
        { time_scale && without_time_scale "$source"; } >"$stage/$copy"
        echo "$copy" >>"$stage/files.f"
    done
}

# Yosys must know the ports of the cells that stay instances.
write_verilog() {
    case $vendor in
    ecp5) cells="synth_ecp5 -top $top -run :coarse" ;;
    asic) cells='read_verilog -lib unjag_sram_model.v' ;;
    *) cells= ;;
    esac
    cp "$here/plain.ys" "$stage"
    if ! (cd "$stage" && $YOSYS -q -p "read_verilog -sv -defer unjag.sv; hierarchy -top $top; rename -top $top" \
        -p "$cells" -p 'hierarchy -check; script plain.ys; write_verilog plain') >"$stage/said" 2>&1; then
        why=$(sed -n 's/.*ERROR: unjag: //p' "$stage/said")
        [ -z "$why" ] || refuse "$top cannot be built so: $why"
        cat "$stage/said" >&2
        refuse "$YOSYS failed"
    fi
    {
        heading // "$top in Verilog-2005, for that configuration alone. It has no parameters."
        time_scale
        printf '// verilator lint_off %s\n' DECLFILENAME WIDTH UNUSED UNDRIVEN UNOPTFLAT CASEOVERLAP CASEINCOMPLETE CMPCONST UNSIGNED
        sed 1d "$stage/plain"
    } >"$stage/unjag.v"
}

write_example() {
    {
        heading // "An instance of $top, from unjag.v or unjag.sv."
        time_scale
        awk -v top="$top" -v options="$options" -v threshold="$threshold" -f "$here/example.awk" "$top_source" "$stage/plain"
    } >"$stage/unjag_example.v"
}

write_constraints() {
    for format in sdc xdc lpf; do
        {
            heading '#' "For a design whose top has the clock ports of $top."
            awk -v format=$format -v mhz="$MHZ" -f "$here/constraints.awk" "$stage/plain"
        } >"$stage/unjag.$format"
    done
}

write_memories() {
    {
        heading '#' 'The instances of unjag_sram, which you supply. unjag_sram_model.v has its contract. Latency is in clocks.'
        awk -f "$here/memories.awk" "$stage/plain"
    } >"$stage/unjag_memories.txt"
}

# The files cross to the folder's disk before any of an earlier export goes.
publish() {
    arrival=$(mkdir -p -- "$folder" && mktemp -d -- "$folder/.unjag.XXXXXX") || refuse "cannot write in '$folder'"
    cp -R -- "$stage"/unjag* "$stage/files.f" "$arrival"
    rm -rf -- "$folder/unjag_src" "$folder/unjag_memories.txt" "$folder/unjag_sram_model.v"
    mv -f -- "$arrival"/* "$folder"
}

# shellcheck disable=SC2046,SC2086 # lists of names
{
    among TOP "$top" $(grep -l '^ *parameter int Filter\b' rtl_model/top/*.sv | sed 's|.*/||; s/\.sv$//')
    [ -z "$vendor" ] || among VENDOR "$vendor" $VENDORS
}
echo "$MHZ" | grep -qxE '[1-9][0-9]*(\.[0-9]+)?' || refuse "MHZ is '$MHZ', and must be a number of 1 or more"
options=$("$tool" rtl "$variant")
options=$(echo "$options" | sed 's/-G//g')
threshold=$("$tool" threshold "$variant")
top_source=rtl_model/top/$top.sv
request="make rtl FILTER=$(echo "$variant" | sed "s/+\([^.+]*\)\./ --\1 /g; s/ \(.*\)/ OPTIONS='\1'/") TOP=$top"
request="$request${vendor:+ VENDOR=$vendor} MHZ=$MHZ${PARAMETERS:+ PARAMETERS=\'$PARAMETERS\'}"

write_systemverilog "$@"
[ "$vendor" != asic ] || { time_scale && without_time_scale rtl_model/synth/asic/unjag_sram_model.v; } >"$stage/unjag_sram_model.v"
write_verilog
cp LICENSE "$stage/unjag_license.txt"
write_example
write_constraints
[ "$vendor" != asic ] || write_memories
publish

echo "Wrote $top to $folder."
if ! grep -q '\.threshold_i(' "$stage/unjag_example.v" && [ "$threshold" != "$("$tool" threshold "${variant%%+*}")" ]; then
    echo "These options need a threshold of $threshold, which is not a parameter: write it to the register EDGES."
fi
