`timescale 1ns / 1ps

// unjag_decode for any format. In deep colour and YCbCr it is uj_deep_light_of, or uj_widen_sample for a
// channel that is mixed as stored. RGB has full range, and YCbCr limited. Latency: decode_clocks.
module unjag_video_decode #(
    parameter unjag_pkg::config_t Format = '0,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int Pixels = 1,
    parameter bit InLogic = 1'b0,  // as unjag_rom's, for 8-bit RGB
    localparam int Channels = unjag_video_pkg::mixed_channels(Format),
    localparam int Bits = unjag_video_pkg::sample_bits(Format),
    localparam int LightBits = unjag_video_pkg::light_bits(Format)
) (
    input  logic                                 clk_i,
    input  logic [                   Pixels-1:0] read_i,
    input  logic [     Pixels*Channels*Bits-1:0] samples_i,
    output logic [Pixels*Channels*LightBits-1:0] lights_o
);

  localparam int Colors = unjag_video_pkg::light_channels(Format, Blend);
  localparam int Readers = Pixels * Colors;
  localparam bit Limited = unjag_video_pkg::is_ycbcr(Format);
  localparam bit Tabled = Bits <= unjag_video_pkg::TabledBits;
  localparam int CodeBits = Tabled ? unjag_video_pkg::TabledBits : unjag_video_pkg::CodeBits;

  if (!unjag_video_pkg::blends_deep(Format)) begin : gen_levels
    unjag_decode #(.Pixels(Pixels), .Blend(Blend), .InLogic(InLogic)) u_decode (.clk_i, .read_i, .levels_i(samples_i), .lights_o);
  end else begin : gen_deep
    for (genvar n = 0; n < Pixels * (Channels - Colors); n++) begin : gen_stored
      localparam int Pixel = n % Pixels;
      localparam int At = Pixel * Channels + Colors + n / Pixels;
      logic [Bits-1:0] sample_q, sample;
      always_ff @(posedge clk_i) if (read_i[Pixel]) sample_q <= samples_i[At*Bits+:Bits];
      unjag_delay #(.Width(Bits), .Clocks(unjag_video_pkg::decode_clocks(Format) - 1)) u_wait (.clk_i, .data_i(sample_q), .data_o(sample));
      assign lights_o[At*LightBits+:LightBits] = {sample, (LightBits - Bits)'(0)};
    end

    if (Colors > 0) begin : gen_light
      logic [Readers-1:0] reads;
      logic [Readers*CodeBits-1:0] codes;
      logic [Readers*LightBits-1:0] lights;
      for (genvar r = 0; r < Readers; r++) begin : gen_reader
        localparam int At = r / Colors * Channels + r % Colors;
        logic [Bits-1:0] sample;
        assign {reads[r], sample} = {read_i[r/Colors], samples_i[At*Bits+:Bits]};
        assign codes[r*CodeBits+:CodeBits] = CodeBits'({sample, sample & {Bits{!Limited}}} >> 2 * Bits - CodeBits);
        assign lights_o[At*LightBits+:LightBits] = lights[r*LightBits+:LightBits];
      end

      if (Tabled) begin : gen_table
        unjag_rom #(
            .Width(LightBits), .Entries(unjag_tables_pkg::FullLightEntries), .Readers(Readers),
            .Contents(Limited ? unjag_tables_pkg::LimitedLightTable : unjag_tables_pkg::FullLightTable)
        ) u_decode (.clk_i, .read_i(reads), .address_i(codes), .data_o(lights));
      end else begin : gen_lines
        unjag_interpolate #(
            .Width(LightBits), .Entries(unjag_tables_pkg::FullDecodeEntries), .Readers(Readers),
            .Contents(Limited ? unjag_tables_pkg::LimitedDecodeTable : unjag_tables_pkg::FullDecodeTable)
        ) u_decode (.clk_i, .read_i(reads), .places_i(codes), .values_o(lights));
      end
    end
  end

endmodule
