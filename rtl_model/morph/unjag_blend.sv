`timescale 1ns / 1ps

// The third pass as a module of its own: unjag_morph_blend, for one pixel of 8-bit RGB a clock. The nth
// pixel to be put belongs with the nth shares, 1 + Lead lines below them, and comes with them or up to
// 200 pixels earlier. With no share, or with token.keep, a pixel comes out as it went in.
module unjag_blend #(
    parameter int MaxWidth = 1920,
    parameter int Rule = unjag_morph_pkg::Cubed,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int Lead = 0,
    parameter bit Levels = 1'b1,  // or pixel_o is three lights, for more to be mixed in
    parameter bit WithOriginal = 1'b0,  // pixel_o has the pixel as it went in above that
    localparam int OutBits = (Levels ? unjag_pkg::PixelBits : 3 * unjag_pkg::LightBits) + (WithOriginal ? unjag_pkg::PixelBits : 0)
) (
    input  logic                                                 clk_i,
    input  logic                                                 rst_ni,
    input  logic                                                 put_i,
    input  logic                      [unjag_pkg::PixelBits-1:0] pixel_i,
    input  unjag_pkg::token_t                                    token_i,
    input  unjag_morph_pkg::shares_t                             shares_i,
    input  unjag_morph_pkg::lengths_t                            lengths_i,  // if runs compete
    output unjag_pkg::token_t                                    token_o,
    output logic                      [             OutBits-1:0] pixel_o
);

  unjag_morph_blend #(
      .MaxWidth(MaxWidth), .Rule(Rule), .Blend(Blend), .Lead(Lead), .Levels(Levels), .WithOriginal(WithOriginal)
  ) u_blend (.enters_i(1'b0), .keeps_i(1'b0), .*);

endmodule
