`timescale 1ns / 1ps

// A window waits for its weights, and goes through the blend. A pixel that is to be kept gets no weight.
// Latency: WeightsClocks + BlendClocks.
module unjag_shell_blend #(
    parameter int WeightsClocks = 1  // from the token and its window to the weights
) (
    input  logic                                                clk_i,
    input  logic                                                rst_ni,
    input  unjag_pkg::token_t                                   token_i,
    input  unjag_shell_pkg::window_t                            window_i,
    input  logic                     [                    63:0] weights_i,
    output unjag_pkg::token_t                                   token_o,
    output logic                     [unjag_pkg::PixelBits-1:0] pixel_o
);

  unjag_pkg::token_t token;
  logic [unjag_pkg::PixelBits-1:0] own, up, down, left, right;
  logic unused_corners;
  assign unused_corners = ^window_i;
  unjag_token_delay #(.Clocks(WeightsClocks)) u_weights_token (.clk_i, .rst_ni, .token_i, .token_o(token));
  unjag_shift_ram #(.Width(5 * unjag_pkg::PixelBits), .Length(WeightsClocks)) u_wait (
      .clk_i, .rst_ni, .shift_i(1'b1), .data_i({window_i.own, window_i.up, window_i.down, window_i.left, window_i.right}),
      .data_o({own, up, down, left, right})
  );

  unjag_blend_kernel #(.Width(unjag_pkg::PixelBits)) u_blend (
      .clk_i, .rst_ni, .own_i(32'(own)), .up_i(32'(up)), .down_i(32'(down)), .left_i(32'(left)), .right_i(32'(right)),
      .weights_i(token.keep ? '0 : weights_i), .result_o(pixel_o)
  );
  unjag_token_delay #(.Clocks(unjag_kernels_pkg::BlendClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

endmodule
