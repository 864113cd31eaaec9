`timescale 1ns / 1ps

// The last stage of lutaa, and all of lutaa-3x3: from a window and the shares of its runs to a pixel.
// Latency: EntryClocks + WeightsClocks + BlendClocks.
module unjag_shell_fitted (
    input  logic                                                     clk_i,
    input  logic                                                     rst_ni,
    input  logic                     [     unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                                        token_i,
    input  unjag_shell_pkg::window_t                                 window_i,
    input  logic                     [unjag_shell_pkg::PairBits-1:0] vertical_i,    // EntryClocks after the token
    input  logic                     [unjag_shell_pkg::PairBits-1:0] horizontal_i,
    output unjag_pkg::token_t                                        token_o,
    output logic                     [     unjag_pkg::PixelBits-1:0] pixel_o
);

  // The input changes while the last frame's last pixels are still on their way here, so it is taken
  // later, in a line that is not output.
  logic [unjag_pkg::DeltaBits-1:0] threshold_q;
  always_ff @(posedge clk_i) if (unjag_pkg::ends_top_line(token_i)) threshold_q <= threshold_i;

  logic [31:0] entry;
  logic [63:0] weights;
  unjag_entry_kernel u_entry (
      .clk_i, .rst_ni, .own_i(32'(window_i.own)), .up_i(32'(window_i.up)), .up_right_i(32'(window_i.up_right)),
      .right_i(32'(window_i.right)), .down_right_i(32'(window_i.down_right)), .down_i(32'(window_i.down)),
      .down_left_i(32'(window_i.down_left)), .left_i(32'(window_i.left)), .up_left_i(32'(window_i.up_left)),
      .threshold_i(32'(threshold_q)), .result_o(entry)
  );
  unjag_weights_kernel u_weights (
      .clk_i, .rst_ni, .entry_i(entry), .vertical_i(32'(vertical_i)), .horizontal_i(32'(horizontal_i)), .result_o(weights)
  );
  unjag_shell_blend #(.WeightsClocks(unjag_kernels_pkg::EntryClocks + unjag_kernels_pkg::WeightsClocks)) u_blend (
      .clk_i, .rst_ni, .token_i, .window_i, .weights_i(weights), .token_o, .pixel_o
  );

endmodule
