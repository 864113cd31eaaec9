`timescale 1ns / 1ps

// The second pass as a module of its own: from edges to shares, ReachY + 1 lines later. It is
// unjag_area_shares or unjag_lutaa_shares, with the parameters spelt out. The defaults are those of
// mlaa-hybrid.
module unjag_shares #(
    parameter int MaxWidth = 1920,
    parameter int ReachX = 32,
    parameter int ReachY = 16,
    parameter int Ends = unjag_morph_pkg::EndsTuned,
    parameter bit StopsAtCrossings = 1'b0,
    parameter bit RoundsShortU = 1'b0,
    parameter int DiagonalReach = 0,  // 0, or from 2 to ReachY
    parameter bit Corners = 1'b0,
    parameter bit Splitting = 1'b0,
    parameter bit SolvedHeights = 1'b0,  // or gains_i is not read
    parameter bit Lengths = 1'b0,  // or lengths_o means nothing
    // With T2x, S2x or 4x, SMAA's silhouettes are shifted to that filter's first or second sample.
    parameter int Sampling = unjag_pkg::FilterSmaa,
    parameter bit Second = 1'b0,
    parameter bit Fitted = 1'b0  // lutaa's signed shares, for reaches of 4 or more; they have no diagonals
) (
    input  logic                      clk_i,
    input  logic                      rst_ni,
    input  logic                      odd_frame_i,  // for T2x and 4x; taken in a frame's first lines
    input  unjag_pkg::token_t         token_i,
    input  unjag_morph_pkg::edges_t   edges_i,
    input  unjag_morph_pkg::gains_t   gains_i,
    output unjag_pkg::token_t         token_o,
    output unjag_morph_pkg::shares_t  shares_o,
    output unjag_morph_pkg::lengths_t lengths_o
);

  localparam unjag_pkg::config_t Config =
      unjag_pkg::pack(unjag_pkg::SettingFilter, Sampling) |
      unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth) |
      unjag_pkg::pack(unjag_pkg::SettingReachX, ReachX) |
      unjag_pkg::pack(unjag_pkg::SettingReachY, ReachY) |
      unjag_pkg::pack(unjag_pkg::SettingDiagonalReach, DiagonalReach) |
      unjag_pkg::pack(unjag_pkg::SettingCorners, 32'(Corners)) |
      unjag_pkg::pack(unjag_pkg::SettingSplitting, 32'(Splitting)) |
      unjag_pkg::pack(unjag_pkg::SettingSolvedHeights, 32'(SolvedHeights && !Fitted));

  if (Fitted) begin : gen_fitted
    logic unused_inputs;
    assign unused_inputs = ^{odd_frame_i, gains_i};
    assign lengths_o = '0;
    logic [unjag_lutaa_pkg::BusyBits-1:0] unused_busy;
    unjag_lutaa_shares #(.Config(Config), .StopsAtCrossings(StopsAtCrossings)) u_shares (.busy_o(unused_busy), .*);
  end else begin : gen_areas
    unjag_area_shares #(
        .Config(Config), .Ends(Ends), .StopsAtCrossings(StopsAtCrossings), .RoundsShortU(RoundsShortU),
        .Lengths(Lengths), .Second(Second)
    ) u_shares (.*);
  end

endmodule
