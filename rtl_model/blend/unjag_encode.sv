`timescale 1ns / 1ps

// From each pixel's three lights back to levels: sRGB encoding, or for BlendGamma only rounding.
// Latency: EncodeClocks. Without read_i, the pixel means nothing.
module unjag_encode #(
    parameter int Pixels = 1,
    parameter int Blend = unjag_pkg::BlendLinear
) (
    input  logic                                     clk_i,
    input  logic [                       Pixels-1:0] read_i,
    input  logic [Pixels*3*unjag_pkg::LightBits-1:0] lights_i,
    output logic [  Pixels*unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int LightBits = unjag_pkg::LightBits;
  localparam int Readers = 3 * Pixels;
  localparam bit Linear = Blend == unjag_pkg::BlendLinear;
  localparam int IndexBits = Linear ? $clog2(unjag_tables_pkg::EncodeEntries) : unjag_pkg::LevelBits;

  // uj_encode_index, or the level itself.
  logic [Readers-1:0] reads;
  logic [Readers*IndexBits-1:0] indexes_q;
  for (genvar c = 0; c < Readers; c++) begin : gen_channel
    logic [LightBits-1:0] light;
    assign {reads[c], light} = {read_i[c/3], lights_i[c*LightBits+:LightBits]};
    if (Linear) begin : gen_index
      always_ff @(posedge clk_i) if (reads[c]) indexes_q[c*IndexBits+:IndexBits] <= unjag_pkg::encode_index(light);
    end else begin : gen_round
      always_ff @(posedge clk_i) if (reads[c]) indexes_q[c*IndexBits+:IndexBits] <= 8'(light >> 7) + 8'(light[6]);
    end
  end

  if (Linear) begin : gen_linear
    logic [Readers-1:0] reads_q;
    always_ff @(posedge clk_i) reads_q <= reads;
    unjag_rom #(
        .Width(unjag_pkg::LevelBits), .Entries(unjag_tables_pkg::EncodeEntries),
        .Contents(unjag_tables_pkg::EncodeTable), .Readers(Readers)
    ) u_encode (.clk_i, .read_i(reads_q), .address_i(indexes_q), .data_o(pixel_o));
  end else begin : gen_gamma
    unjag_delay #(.Width(Readers * IndexBits), .Clocks(unjag_pkg::RamClocks)) u_delay (
        .clk_i, .data_i(indexes_q), .data_o(pixel_o)
    );
  end

endmodule
