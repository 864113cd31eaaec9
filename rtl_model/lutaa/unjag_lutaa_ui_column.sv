`timescale 1ns / 1ps

// The vertical run through the left edge of the pixel above the centre, with the kinds of its ends.
// Latency: 1 + SearchClocks.
module unjag_lutaa_ui_column #(
    parameter int MaxWidth = 1920,  // in beats
    localparam int Lines = unjag_lutaa_pkg::UiLines,
    localparam int ColumnBits = 2 * Lines + 1  // {starts a line, tops, lefts}, from UiAbove lines above the centre downwards
) (
    input  logic                                               clk_i,
    input  logic                                               rst_ni,
    input  unjag_pkg::token_t                                  token_i,   // a clock after the window
    input  logic              [              4*ColumnBits-1:0] window_i,  // columns -2 to 1
    output logic                                               present_o,
    output logic              [2*unjag_morph_pkg::ArmBits-1:0] arms_o     // {back, forth}
);

  localparam int Reach = unjag_lutaa_pkg::ReachY;
  localparam int Centre = unjag_lutaa_pkg::UiAbove;
  localparam int KindBits = unjag_lutaa_pkg::KindBits;
  localparam int ArmBits = unjag_morph_pkg::ArmBits;

  // A line's first left edge is 0, so only the outer two columns can be another line's.
  logic [Lines+2:0] before_lefts, after_lefts;  // with no edges below the newest line
  logic [Lines-1:0] lefts;
  logic [4*Lines-1:0] tops;
  logic unused_places;
  assign unused_places = ^{window_i, lefts, tops, before_lefts, after_lefts};
  assign {before_lefts, lefts} = {3'd0, window_i[ColumnBits+:Lines], window_i[2*ColumnBits+:Lines]};
  assign after_lefts = {3'd0, window_i[3*ColumnBits+:Lines]};
  assign tops = {
    window_i[4*ColumnBits-1] ? Lines'(0) : window_i[3*ColumnBits+Lines+:Lines], window_i[2*ColumnBits+Lines+:Lines],
    window_i[ColumnBits+Lines+:Lines], window_i[2*ColumnBits-1] ? Lines'(0) : window_i[Lines+:Lines]
  };

  // Entry n is of the boundary at the top of the line n - 1 below the centre.
  logic [Reach+1:0] stops_q;
  logic [(Reach+2)*KindBits-1:0] kinds_q;
  logic present_q;
  always_ff @(posedge clk_i) present_q <= lefts[Centre-1];
  for (genvar n = 0; n < Reach + 2; n++) begin : gen_boundary
    localparam int Line = Centre + n - 1;
    localparam int Way = n == 0 ? -1 : 1;
    localparam int Past = n == 0 ? Line - 1 : Line;  // the first line past the end
    logic [3:0] code, onward;
    assign code = {tops[3*Lines+Line], tops[2*Lines+Line], tops[Lines+Line], tops[Line]};
    for (genvar k = 0; k < 4; k++) begin : gen_onward
      assign onward[k] = code[unjag_morph_pkg::CrossingAfter] ? after_lefts[Past+k*Way] : before_lefts[Past+k*Way];
    end
    always_ff @(posedge clk_i) begin
      stops_q[n] <= !lefts[Past] || code[unjag_morph_pkg::CrossingBefore+:2] != '0;
      kinds_q[n*KindBits+:KindBits] <= unjag_lutaa_pkg::end_kind(code, lefts[Past], {4'd0, onward});
    end
  end

  unjag_delay #(.Clocks(unjag_morph_pkg::SearchClocks)) u_present (.clk_i, .data_i(present_q), .data_o(present_o));
  unjag_back_arm #(.Reach(Reach), .CodeBits(KindBits), .Vertical(1'b1), .MaxWidth(MaxWidth)) u_back (
      .clk_i, .rst_ni, .token_i, .joined_i(!stops_q[0]), .code_i(kinds_q[KindBits-1:0]), .arm_o(arms_o[ArmBits+:ArmBits])
  );
  unjag_end_search #(.Places(Reach + 1), .CodeBits(KindBits)) u_forth (
      .clk_i, .stops_i(stops_q[Reach+1:1]), .codes_i(kinds_q[KindBits+:(Reach+1)*KindBits]), .arm_o(arms_o[0+:ArmBits])
  );

endmodule
