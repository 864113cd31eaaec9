`timescale 1ns / 1ps

// lutaa-3x3's shell. It takes the place of the hand-written module of the same name.
module unjag_lutaa_3x3 #(
    parameter unjag_pkg::config_t Config = unjag_kernels_pkg::Config
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [unjag_pkg::PixelBits-1:0] pixel_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int Clocks = unjag_kernels_pkg::EntryClocks + unjag_kernels_pkg::WeightsClocks + unjag_kernels_pkg::BlendClocks;

  logic unused_check;
  unjag_shell_check #(.Config(Config), .Clocks(Clocks)) u_check (.unused_o(unused_check));

  unjag_pkg::token_t token;
  unjag_shell_pkg::window_t window;
  unjag_shell_colors #(.MaxWidth(unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth))) u_colors (
      .clk_i, .rst_ni, .token_i, .pixel_i, .token_o(token), .window_o(window)
  );
  unjag_shell_fitted u_fitted (
      .clk_i, .rst_ni, .threshold_i, .token_i(token), .window_i(window), .vertical_i('0), .horizontal_i('0), .token_o, .pixel_o
  );

endmodule
