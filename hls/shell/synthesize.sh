#!/bin/sh
# Has Bambu pipeline each kernel of a list. It writes their Verilog to unjag_kernels.v in a folder, with the
# tables that it reads, and prints the list's lines, each after its kernel's latency in clocks.
# Usage: synthesize.sh LIST FOLDER BAMBU ARGUMENT...   Paths among the arguments must be absolute.
set -eu
list=$1 folder=$2
shift 2
rm -rf "$folder/runs" "$folder"/*.mem

while read -r name rest; do
    run=$folder/runs/$name
    mkdir -p "$run"
    if ! (cd "$run" && "$@" --top-fname="unjag_hls_$name" --pipelining="unjag_hls_$name" </dev/null >bambu.log 2>&1); then
        tail "$run/bambu.log" >&2
        echo "Bambu failed on unjag_hls_$name; see $run/bambu.log." >&2
        exit 1
    fi
    # A pipeline's controller only delays start_port to done_port. A kernel of one clock has none.
    clocks=$(sed -n 's/.*register_SHIFT #(.CONTROLLER_LENGTH(\([0-9]*\))).*/\1/p' "$run/unjag_hls_$name.v")
    if [ -z "$clocks" ] && ! grep -q 'Maximum number of cycles 1$' "$run/bambu.log"; then
        echo "Bambu did not pipeline unjag_hls_$name: a kernel must have no state, and no loop that stays rolled." >&2
        exit 1
    fi
    echo "${clocks:-0} $name $rest"

    # Every run numbers its tables alike. And Yosys would open the files that a memory names by default.
    sed -e "s/\"\(array_ref_[0-9_a-z]*\.mem\)\"/\"${name}_\1\"/" -e 's/="array[_a-z]*\.mem"/=""/' "$run/unjag_hls_$name.v" >"$run/named.v"
    for table in "$run"/*.mem; do
        [ ! -e "$table" ] || cp "$table" "$folder/${name}_${table##*/}"
    done
done <"$list"

# Each run also writes the modules of Bambu's library that it uses, of which one copy is kept.
awk '/^module / { split($2, word, "("); repeated = seen[word[1]]++ } !repeated; /^endmodule/ { repeated = 0 }' \
    "$folder"/runs/*/named.v >"$folder/unjag_kernels.v"
