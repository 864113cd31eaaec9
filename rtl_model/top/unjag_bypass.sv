`timescale 1ns / 1ps

// The filter that changes nothing, with no latency.
module unjag_bypass #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterBypass),
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config)
) (
    input  unjag_pkg::token_t                token_i,
    input  logic              [BeatBits-1:0] pixel_i,
    output unjag_pkg::token_t                token_o,
    output logic              [BeatBits-1:0] pixel_o
);

  assign {token_o, pixel_o} = {token_i, pixel_i};

endmodule
