`timescale 1ns / 1ps

// Brings a pixel's four shares together with its colours. It takes the shares across the top edge of the
// pixel below, of which one waits a line, and across its own left edge. The right one comes a step later.
module unjag_shell_gather #(
    parameter int MaxWidth = 1920,
    parameter int Late = 10,  // lines from a token to its pixel
    localparam int PairBits = unjag_shell_pkg::PairBits
) (
    input logic clk_i,
    input logic rst_ni,

    // The pixels, as they enter the filter.
    input logic                            put_i,
    input logic [unjag_pkg::PixelBits-1:0] pixel_i,

    input  unjag_pkg::token_t                       token_i,
    input  logic                     [  PairBits:0] top_edge_i,    // with a mark above, which is the lower pixel's
    input  logic                     [PairBits-1:0] left_edge_i,
    output unjag_pkg::token_t                       token_o,
    output unjag_shell_pkg::window_t                window_o,
    output logic                     [PairBits-1:0] vertical_o,    // {down, up}
    output logic                     [PairBits-1:0] horizontal_o,  // {right, left}
    output logic                     [         1:0] marks_o        // {the right neighbour's, its own}
);

  localparam int ShareBits = unjag_shell_pkg::ShareBits;
  localparam int WaitClocks = unjag_pkg::RamClocks + unjag_shell_pkg::ColorsClocks - unjag_pkg::ColumnClocks - unjag_pkg::WindowClocks;

  unjag_pkg::token_t queued_token;
  logic [unjag_pkg::PixelBits-1:0] queued;
  unjag_token_queue u_queue (.clk_i, .rst_ni, .put_i, .data_i(pixel_i), .token_i, .token_o(queued_token), .data_o(queued));
  unjag_shell_colors #(.MaxWidth(MaxWidth), .Late(Late)) u_colors (.clk_i, .rst_ni, .token_i(queued_token), .pixel_i(queued), .token_o, .window_o);

  unjag_pkg::token_t line_token, shares_token;
  logic [ShareBits:0] marked_up, unused_newest;
  logic [ShareBits-1:0] new_down;
  logic [PairBits-1:0] left_edge;
  unjag_line_buffer #(.Width(1 + ShareBits), .MaxWidth(MaxWidth)) u_line (
      .clk_i, .rst_ni, .token_i, .data_i(top_edge_i[PairBits:ShareBits]), .token_o(line_token), .column_o({marked_up, unused_newest})
  );
  unjag_delay #(.Width(3 * ShareBits), .Clocks(unjag_pkg::ColumnClocks)) u_beside (
      .clk_i, .data_i({top_edge_i[0+:ShareBits], left_edge_i}), .data_o({new_down, left_edge})
  );

  logic [1:0] marks;
  logic [ShareBits-1:0] up, down, left, right, unused_behind;
  logic [3*ShareBits-1:0] unused_ahead;
  unjag_window #(.Width(1 + 4 * ShareBits), .Behind(0)) u_window (
      .clk_i, .rst_ni, .token_i(line_token), .data_i({marked_up, new_down, left_edge}), .token_o(shares_token),
      .window_o({marks[1], unused_ahead, right, marks[0], up, down, left, unused_behind})
  );
  unjag_delay #(.Width(2 + 4 * ShareBits), .Clocks(WaitClocks)) u_wait (
      .clk_i, .data_i({marks, right, left, down, up}), .data_o({marks_o, horizontal_o, vertical_o})
  );
  unjag_in_step #(.Clocks(WaitClocks)) u_in_step (.clk_i, .rst_ni, .early_i(shares_token), .late_i(token_o));

endmodule
