`timescale 1ns / 1ps

// From the boundaries on a pixel's left and below it to its edges. A line later, the boundary below is
// the top of the next pixel, and a line after that its far top.
//
// uj_strong_sides: local contrast drops an edge with under half the contrast of one beside it.
module unjag_strong_sides #(
    parameter int Lanes = 1,
    parameter int MaxWidth = 1920,
    parameter bit LocalContrast = 1'b1,
    parameter int KeptBits = 8,  // of a contrast
    parameter int Shift = 1,  // that doubles one
    parameter bit Marked = 1'b0,  // a boundary has a further bit on top, which exempts it
    parameter bit Signs = 1'b0,
    localparam int SideBits = (Marked ? 3 : 2) + KeptBits  // {rises, is an edge, contrast}
) (
    input  logic                                                     clk_i,
    input  logic                                                     rst_ni,
    input  unjag_pkg::token_t                                        token_i,
    input  logic              [                Lanes*2*SideBits-1:0] sides_i,  // {below, left}
    input  logic              [  Lanes*unjag_morph_pkg::SumBits-1:0] sum_i,    // only stays beside its pixel
    output unjag_pkg::token_t                                        token_o,
    output logic              [Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_o,
    output logic              [  Lanes*unjag_morph_pkg::SumBits-1:0] sum_o
);

  localparam int SumBits = unjag_morph_pkg::SumBits;
  localparam int ColumnClocks = unjag_pkg::ColumnClocks;
  localparam int LargestClocks = unjag_pkg::max_clocks(6);
  localparam int AboveBits = SideBits + KeptBits;  // {top, the far top's contrast}
  localparam int PlaceBits = SumBits + AboveBits + KeptBits + SideBits;

  unjag_pkg::token_t stored_token, column_token, window_token;
  logic [Lanes*AboveBits-1:0] stored, above_q, to_store;
  logic [Lanes*PlaceBits-1:0] places;
  logic [(Lanes+2)*PlaceBits-1:0] window;
  logic unused_places;
  unjag_token_delay #(.Clocks(ColumnClocks)) u_stored_token (.clk_i, .rst_ni, .token_i, .token_o(stored_token));
  unjag_token_delay u_column_token (.clk_i, .rst_ni, .token_i(stored_token), .token_o(column_token));
  unjag_line_buffer_ram #(.Width(Lanes * AboveBits), .MaxWidth(MaxWidth / Lanes), .WriteDelay(1)) u_above (
      .clk_i, .rst_ni, .token_i, .stored_o(stored), .store_i(to_store)
  );
  always_ff @(posedge clk_i) above_q <= stored_token.pixel && !stored_token.top ? stored : '0;
  unjag_window #(.Width(PlaceBits), .Lanes(Lanes)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(places), .token_o(window_token), .window_o(window)
  );
  unjag_token_delay #(.Clocks(LargestClocks + 1)) u_token (.clk_i, .rst_ni, .token_i(window_token), .token_o);
  assign unused_places = ^window;

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [SumBits+2*SideBits-1:0] early;
    logic [SideBits-1:0] new_left, new_bottom;
    logic [SumBits-1:0] new_sum, sum, late_sum;
    assign early = {sum_i[lane*SumBits+:SumBits], sides_i[lane*2*SideBits+:2*SideBits]};
    unjag_delay #(.Width(SumBits + 2 * SideBits), .Clocks(ColumnClocks + 1)) u_wait (
        .clk_i, .data_i(early), .data_o({new_sum, new_bottom, new_left})
    );
    assign to_store[lane*AboveBits+:AboveBits] = {new_bottom, above_q[lane*AboveBits+KeptBits+:KeptBits]};
    assign places[lane*PlaceBits+:PlaceBits] = {new_sum, above_q[lane*AboveBits+:AboveBits], new_bottom[KeptBits-1:0], new_left};

    logic [KeptBits-1:0] right, bottom, behind, far_top, strongest;
    logic [SideBits-1:0] left, top, left_q3, top_q3;
    assign {right, sum, top, far_top, bottom, left} = window[(lane+1)*PlaceBits+:PlaceBits+KeptBits];
    assign behind = lane == 0 && window_token.first ? '0 : window[lane*PlaceBits+:KeptBits];
    unjag_max #(.Width(KeptBits), .Count(6)) u_strongest (
        .clk_i, .values_i({behind, far_top, left[KeptBits-1:0], top[KeptBits-1:0], right, bottom}), .max_o(strongest)
    );
    unjag_delay #(.Width(2 * SideBits), .Clocks(LargestClocks)) u_own (.clk_i, .data_i({left, top}), .data_o({left_q3, top_q3}));
    unjag_delay #(.Width(SumBits), .Clocks(LargestClocks + 1)) u_sum (.clk_i, .data_i(sum), .data_o(late_sum));
    assign sum_o[lane*SumBits+:SumBits] = late_sum;

    logic [1:0] exempt, kept;  // top, left
    assign exempt = Marked ? {top_q3[SideBits-1], left_q3[SideBits-1]} : {2{!LocalContrast}};
    assign kept[0] = left_q3[KeptBits] && (exempt[0] || {left_q3[KeptBits-1:0], Shift'(0)} >= {Shift'(0), strongest});
    assign kept[1] = top_q3[KeptBits] && (exempt[1] || {top_q3[KeptBits-1:0], Shift'(0)} >= {Shift'(0), strongest});
    always_ff @(posedge clk_i)
      edges_o[lane*unjag_morph_pkg::EdgesBits+:unjag_morph_pkg::EdgesBits] <= {{2{Signs}} & kept & {top_q3[KeptBits+1], left_q3[KeptBits+1]}, kept};
  end

endmodule
