`timescale 1ns / 1ps

// From levels to the light that is mixed: sRGB decoding, or for BlendGamma only more fraction bits.
// Latency: DecodeClocks. The lights stay as they are until the next read.
module unjag_decode #(
    parameter int Channels = 3,  // that are read together
    parameter int Pixels = 1,  // of that many channels each
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter bit InLogic = 1'b0  // as unjag_rom's
) (
    input  logic                                            clk_i,
    input  logic [                              Pixels-1:0] read_i,
    input  logic [Pixels*Channels*unjag_pkg::LevelBits-1:0] levels_i,
    output logic [Pixels*Channels*unjag_pkg::LightBits-1:0] lights_o
);

  localparam int LevelBits = unjag_pkg::LevelBits;
  localparam int LightBits = unjag_pkg::LightBits;
  localparam int Readers = Pixels * Channels;

  logic [Readers-1:0] reads;
  for (genvar r = 0; r < Readers; r++) begin : gen_read
    assign reads[r] = read_i[r/Channels];
  end

  if (Blend == unjag_pkg::BlendLinear) begin : gen_linear
    unjag_rom #(
        .Width(LightBits), .Entries(unjag_tables_pkg::DecodeEntries),
        .Contents(unjag_tables_pkg::DecodeTable), .Readers(Readers), .InLogic(InLogic)
    ) u_decode (.clk_i, .read_i(reads), .address_i(levels_i), .data_o(lights_o));
  end else begin : gen_gamma
    for (genvar r = 0; r < Readers; r++) begin : gen_reader
      logic [LevelBits-1:0] level_q;
      always_ff @(posedge clk_i) begin
        if (reads[r]) level_q <= levels_i[r*LevelBits+:LevelBits];
        lights_o[r*LightBits+:LightBits] <= {level_q, (LightBits - LevelBits)'(0)};
      end
    end
  end

endmodule
