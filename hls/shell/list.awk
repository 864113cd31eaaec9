# From preprocessed C to a line for each kernel: NAME RESULT_BITS ARGUMENT BITS...
# A kernel is a function named unjag_hls_NAME whose result and arguments are uint32_t or uint64_t. Each
# argument becomes a port, so none may be named as a keyword of SystemVerilog is.
{ source = source " " $0 }
END {
    while (match(source, /uint(32|64)_t unjag_hls_[a-z0-9_]+\([^)]*\)/)) {
        count = split(substr(source, RSTART, RLENGTH - 1), words, /[ (,]+/)
        source = substr(source, RSTART + RLENGTH)
        sub(/^unjag_hls_/, "", words[2])
        line = ""
        for (i = 1; i < count; i += 2) {
            if (words[i] !~ /^uint(32|64)_t$/) {
                print "Each argument of unjag_hls_" words[2] " must be a uint32_t or a uint64_t." >"/dev/stderr"
                exit 1
            }
            line = line " " words[i + 1] " " substr(words[i], 5, 2)
        }
        print substr(line, 2)
    }
}
