`timescale 1ns / 1ps

// unjag_encode for any format. In deep colour and YCbCr it is uj_deep_sample_of, or uj_narrow_sample for a
// channel that is mixed as stored. Both give back a sample that the mix has not moved. Latency: encode_clocks.
module unjag_video_encode #(
    parameter unjag_pkg::config_t Format = '0,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int Pixels = 1,
    localparam int Channels = unjag_video_pkg::mixed_channels(Format),
    localparam int Bits = unjag_video_pkg::sample_bits(Format),
    localparam int LightBits = unjag_video_pkg::light_bits(Format)
) (
    input  logic                                 clk_i,
    input  logic [                   Pixels-1:0] read_i,
    input  logic [Pixels*Channels*LightBits-1:0] lights_i,
    output logic [     Pixels*Channels*Bits-1:0] samples_o
);

  localparam int Colors = unjag_video_pkg::light_channels(Format, Blend);
  localparam int Readers = Pixels * Colors;
  localparam bit Limited = unjag_video_pkg::is_ycbcr(Format);
  localparam int CodeBits = unjag_video_pkg::CodeBits;
  localparam int PartBits = unjag_video_pkg::PartBits;
  localparam int EntryBits = $clog2(unjag_tables_pkg::FullEncodeEntries);
  localparam int PlaceBits = EntryBits + PartBits;

  // The table has finer steps for light below 1 << DarkBits.
  localparam int DarkBits = 12;
  localparam int DarkShift = 4;
  localparam int BrightBase = (1 << DarkBits - DarkShift) - (1 << DarkBits - PartBits);

  if (!unjag_video_pkg::blends_deep(Format)) begin : gen_levels
    unjag_encode #(.Pixels(Pixels), .Blend(Blend)) u_encode (.clk_i, .read_i, .lights_i, .pixel_o(samples_o));
  end else begin : gen_deep
    for (genvar n = 0; n < Pixels * (Channels - Colors); n++) begin : gen_stored
      localparam int Pixel = n % Pixels;
      localparam int At = Pixel * Channels + Colors + n / Pixels;
      logic [LightBits-1:0] light;
      logic [Bits-1:0] sample_q, sample;
      assign {light, samples_o[At*Bits+:Bits]} = {lights_i[At*LightBits+:LightBits], sample};
      always_ff @(posedge clk_i) if (read_i[Pixel]) sample_q <= Bits'(light >> LightBits - Bits) + Bits'(light[LightBits-Bits-1]);
      unjag_delay #(.Width(Bits), .Clocks(unjag_video_pkg::DeepEncodeClocks - 1)) u_wait (.clk_i, .data_i(sample_q), .data_o(sample));
    end

    if (Colors > 0) begin : gen_light
      logic [Readers-1:0] reads_q;
      logic [Readers*PlaceBits-1:0] places_q;
      logic [Readers*CodeBits-1:0] codes;
      unjag_interpolate #(
          .Width(CodeBits), .Entries(unjag_tables_pkg::FullEncodeEntries), .Readers(Readers),
          .Contents(Limited ? unjag_tables_pkg::LimitedEncodeTable : unjag_tables_pkg::FullEncodeTable)
      ) u_encode (.clk_i, .read_i(reads_q), .places_i(places_q), .values_o(codes));

      for (genvar r = 0; r < Readers; r++) begin : gen_reader
        localparam int At = r / Colors * Channels + r % Colors;
        logic [LightBits-1:0] light;
        logic [CodeBits-1:0] code, plain_q;
        logic [Bits:0] rounded_q2;
        assign {light, code} = {lights_i[At*LightBits+:LightBits], codes[r*CodeBits+:CodeBits]};
        always_ff @(posedge clk_i) begin
          reads_q[r] <= read_i[r/Colors];
          if (read_i[r/Colors])
            places_q[r*PlaceBits+:PlaceBits] <= light >> DarkBits == '0 ? PlaceBits'({light[DarkBits-1:0], (PartBits - DarkShift)'(0)}) :
                {EntryBits'(light[LightBits-1:PartBits]) + EntryBits'(BrightBase), light[PartBits-1:0]};
          plain_q <= Limited ? code : code - (code >> Bits);
          rounded_q2 <= (Bits + 1)'(plain_q >> CodeBits - Bits) + (Bits + 1)'(plain_q[CodeBits-Bits-1]);
        end
        assign samples_o[At*Bits+:Bits] = rounded_q2[Bits-1:0] | {Bits{rounded_q2[Bits]}};
      end
    end
  end

endmodule
