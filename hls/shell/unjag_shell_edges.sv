`timescale 1ns / 1ps

// The edges of the line above the newest.
module unjag_shell_edges #(
    parameter int MaxWidth = 1920,
    parameter int SideBits = 16  // of the word of a boundary between two pixels
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [unjag_pkg::PixelBits-1:0] pixel_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [                     1:0] edges_o   // {top, left}
);

  // ---- A pixel's left side and its bottom. On the frame's border, it is compared with itself. ----

  unjag_pkg::token_t pair_token, sides_token;
  logic [unjag_pkg::PixelBits-1:0] own, below, previous_q;
  logic own_is_past_q, in_frame;
  unjag_line_buffer #(.Width(unjag_pkg::PixelBits), .MaxWidth(MaxWidth)) u_line (
      .clk_i, .rst_ni, .token_i, .data_i(pixel_i), .token_o(pair_token), .column_o({own, below})
  );
  always_ff @(posedge clk_i) begin
    if (pair_token.pixel) previous_q <= own;
    if (unjag_pkg::ends_line(pair_token)) own_is_past_q <= pair_token.past;
  end
  assign in_frame = pair_token.pixel && !pair_token.top;

  logic [unjag_pkg::PixelBits-1:0] beside, beneath;
  logic [SideBits-1:0] new_left, new_bottom;
  assign beside  = in_frame && !pair_token.first && !own_is_past_q ? previous_q : own;
  assign beneath = in_frame && !pair_token.past ? below : own;
  unjag_side_kernel #(.Width(SideBits)) u_left (
      .clk_i, .rst_ni, .first_i(32'(beside)), .second_i(32'(own)), .threshold_i(32'(threshold_i)), .result_o(new_left)
  );
  unjag_side_kernel #(.Width(SideBits)) u_bottom (
      .clk_i, .rst_ni, .first_i(32'(own)), .second_i(32'(beneath)), .threshold_i(32'(threshold_i)), .result_o(new_bottom)
  );
  unjag_token_delay #(.Clocks(unjag_kernels_pkg::SideClocks)) u_sides_token (.clk_i, .rst_ni, .token_i(pair_token), .token_o(sides_token));

  // ---- The six sides about it. The bottom is the top a line later, and the far top after two. ----

  unjag_pkg::token_t column_token, token;
  logic [4*SideBits-1:0] column;
  logic [3*SideBits-1:0] unused_ahead, unused_behind;
  logic [SideBits-1:0] right, far_top, top, bottom, left, far_left;
  unjag_line_buffer #(.Width(SideBits), .Lines(2), .MaxWidth(MaxWidth), .Clear(1'b1)) u_above (
      .clk_i, .rst_ni, .token_i(sides_token), .data_i(new_bottom), .token_o(column_token), .column_o(column[SideBits+:3*SideBits])
  );
  unjag_delay #(.Width(SideBits), .Clocks(unjag_pkg::line_buffer_clocks(1'b1))) u_wait (.clk_i, .data_i(new_left), .data_o(column[0+:SideBits]));
  unjag_window #(.Width(4 * SideBits)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(column), .token_o(token),
      .window_o({unused_ahead, right, far_top, top, bottom, left, unused_behind, far_left})
  );

  unjag_edges_kernel #(.Width(2)) u_edges (
      .clk_i, .rst_ni, .left_i(32'(left)), .top_i(32'(top)), .right_i(32'(right)), .bottom_i(32'(bottom)),
      .far_left_i(token.first ? '0 : 32'(far_left)), .far_top_i(32'(far_top)), .result_o(edges_o)
  );
  unjag_token_delay #(.Clocks(unjag_kernels_pkg::EdgesClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

endmodule
