`timescale 1ns / 1ps

// uj_far_tap, but for its offset across, which is a constant. Latency: FarClocks.
module unjag_console_far #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterFxaaConsole)
) (
    input  logic                                     clk_i,
    input  logic [unjag_console_pkg::CornerBits-1:0] along_i,
    input  logic [unjag_console_pkg::CornerBits-1:0] across_i,
    output logic [                              1:0] steps_o,
    output logic [  unjag_console_pkg::OffsetBits:0] along_o
);

  localparam int Sharpness = unjag_pkg::setting(Config, unjag_pkg::SettingSharpness);
  localparam int OffsetBits = unjag_console_pkg::OffsetBits;
  localparam int Shift = $clog2(2 * Sharpness);
  localparam int WholeBits = unjag_console_pkg::CornerBits + Shift;
  localparam int StretchBits = 11;
  localparam int PartBits = StretchBits - 2;

  // The quotient is of no use for a tap that is past the reach.
  logic [WholeBits-1:0] part_q, whole_q;
  logic [StretchBits-1:0] quotient, stretch;
  logic past_reach;
  unjag_divider #(.Width(WholeBits), .Bits(StretchBits)) u_stretch (
      .clk_i, .dividend_i(part_q), .divisor_i(whole_q), .quotient_o(quotient)
  );
  unjag_delay #(.Width(1), .Clocks(StretchBits)) u_past_reach (
      .clk_i, .data_i(part_q >= whole_q), .data_o(past_reach)
  );
  assign stretch = quotient | {StretchBits{past_reach}};

  always_ff @(posedge clk_i) begin
    part_q <= WholeBits'(along_i);
    whole_q <= {across_i, Shift'(0)};
    steps_o <= stretch[PartBits+:2];
    along_o <= &stretch ? {1'b1, OffsetBits'(0)} : {1'b0, stretch[PartBits-1:0], (OffsetBits - PartBits)'(0)};
  end

endmodule
