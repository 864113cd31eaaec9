`timescale 1ns / 1ps

// The 8-bit pixel in which a filter finds its weights: the top bits of each sample. It is only wires.
// Where luma stands for all three channels, synthesis merges their logic.
module unjag_top_bits #(
    parameter unjag_pkg::config_t Format = '0,
    parameter bit SeesChroma = 1'b1,  // if every pixel has its own
    parameter int Pixels = 1,
    localparam int PixelBits = unjag_video_pkg::pixel_bits(Format)
) (
    input  logic [           Pixels*PixelBits-1:0] pixels_i,
    output logic [Pixels*unjag_pkg::PixelBits-1:0] levels_o
);

  localparam int LevelBits = unjag_pkg::LevelBits;
  localparam int Bits = unjag_video_pkg::sample_bits(Format);
  localparam bit Grey = unjag_video_pkg::is_ycbcr(Format) && (!SeesChroma || unjag_video_pkg::mixed_channels(Format) == 1);

  logic unused_bits;
  assign unused_bits = ^pixels_i;
  for (genvar n = 0; n < 3 * Pixels; n++) begin : gen_level
    assign levels_o[n*LevelBits+:LevelBits] = pixels_i[n/3*PixelBits+(Grey ? 1 : n % 3 + 1)*Bits-1-:LevelBits];
  end

endmodule
