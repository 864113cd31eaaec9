`timescale 1ns / 1ps

// Holds the lines of colour, and gives the window about the pixel Late lines above the token's, clamped
// to the frame. Latency: ColorsClocks and a step.
module unjag_shell_colors #(
    parameter int MaxWidth = 1920,
    parameter int Late = 1
) (
    input  logic                                                clk_i,
    input  logic                                                rst_ni,
    input  unjag_pkg::token_t                                   token_i,
    input  logic                     [unjag_pkg::PixelBits-1:0] pixel_i,
    output unjag_pkg::token_t                                   token_o,
    output unjag_shell_pkg::window_t                            window_o
);

  unjag_pkg::token_t token;
  logic [3*unjag_pkg::PixelBits-1:0] column;
  unjag_clamped_line_buffer #(.Width(unjag_pkg::PixelBits), .Lines(Late + 1), .Taps(3), .MaxWidth(MaxWidth)) u_lines (
      .clk_i, .rst_ni, .token_i, .fill_i(token_i.top), .repeat_i(token_i.past), .data_i(pixel_i), .token_o(token), .column_o(column)
  );
  unjag_clamped_window #(.Width(3 * unjag_pkg::PixelBits)) u_window (.clk_i, .rst_ni, .token_i(token), .data_i(column), .token_o, .window_o);

endmodule
