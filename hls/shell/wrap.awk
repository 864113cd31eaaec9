# Writes unjag_kernels_pkg, which has each kernel's latency, and the module unjag_NAME_kernel for each.
# That has a register on each side of Bambu's module, or with -v stand_in=1, of the C function behind a delay.
#
# It reads a variant's parameters for Verilator, and then the lines of list.awk, each after its kernel's clocks.

function camel_case(name,    parts, count, i, result) {
    count = split(name, parts, "_")
    for (i = 1; i <= count; i++) result = result toupper(substr(parts[i], 1, 1)) substr(parts[i], 2)
    return result
}

# The format, for each argument, with NAME, BITS and TYPE filled in.
function for_arguments(format, separator,    i, item, result) {
    for (i = 4; i < NF; i += 2) {
        item = format
        gsub(/NAME/, $i, item)
        gsub(/BITS/, $(i + 1), item)
        gsub(/TYPE/, c_type($(i + 1)), item)
        result = result (i > 4 ? separator : "") item
    }
    return result
}

function c_type(bits) {
    return bits == 64 ? "longint unsigned" : "int unsigned"
}

function bambu_instance() {
    return "  logic unused_done;\n" \
        "  unjag_hls_" $2 " u_kernel (\n" \
        "      .clock(clk_i), .reset(rst_ni), .start_port(1'b1), .done_port(unused_done), .return_port(result),\n" \
        "      " for_arguments(".NAME(NAME_q)", ", ") "\n  );\n"
}

function delayed_call() {
    return "  import \"DPI-C\" pure function " c_type($3) " unjag_hls_" $2 "(" for_arguments("input TYPE NAME_i", ", ") ");\n" \
        "  unjag_delay #(.Width(" $3 "), .Clocks(" $1 ")) u_kernel (\n" \
        "      .clk_i, .data_i(unjag_hls_" $2 "(" for_arguments("NAME_q", ", ") ")), .data_o(result)\n  );\n"
}

NR == 1 {
    for (i = 1; i <= NF; i++) {
        split(substr($i, 3), pair, "=")
        if (pair[1] == "Filter") config = "unjag_pkg::default_config(" pair[2] ")"
        else if (pair[1] !~ /^(Masked|PixelsPerClock|Bits|ColorSpace)$/)
            config = "unjag_pkg::with_setting(" config ", unjag_pkg::Setting" pair[1] ", " pair[2] ")"
    }
    next
}

{
    clocks = camel_case($2) "Clocks"
    latencies = latencies "  localparam int " clocks " = " $1 + 2 ";\n"
    modules = modules "\nmodule unjag_" $2 "_kernel #(\n" \
        "    parameter int Width = " $3 ",  // the bits of the result that are used\n" \
        "    parameter int Clocks = unjag_kernels_pkg::" clocks "  // or more, to meet another branch\n" \
        ") (\n    input logic clk_i,\n    input logic rst_ni,\n" for_arguments("    input logic [BITS-1:0] NAME_i,\n") \
        "    output logic [Width-1:0] result_o\n);\n" \
        for_arguments("  logic [BITS-1:0] NAME_q;\n  always_ff @(posedge clk_i) NAME_q <= NAME_i;\n") \
        "  logic [" $3 "-1:0] result;\n  logic unused_bits;\n  assign unused_bits = ^{rst_ni, result};\n" \
        (stand_in ? delayed_call() : bambu_instance()) \
        "  unjag_delay #(.Width(Width), .Clocks(Clocks - " $1 + 1 ")) u_result (.clk_i, .data_i(result[Width-1:0]), .data_o(result_o));\n" \
        "endmodule\n"
}

END {
    printf "`timescale 1ns / 1ps\n\n// Written by hls/shell/wrap.awk.\n// verilator lint_off DECLFILENAME\n"
    printf "package unjag_kernels_pkg;\n  localparam unjag_pkg::config_t Config = %s;\n", config
    printf "%sendpackage\n%s", latencies, modules
}
