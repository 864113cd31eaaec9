`timescale 1ns / 1ps

// uj_interpolate, for any number of readers: a curve, as straight lines between a table's entries. Each
// entry is {slope, value}, and each place {entry, part}. Latency: InterpolateClocks.
module unjag_interpolate #(
    parameter int Width = 16,  // of a value
    parameter int Entries = 256,
    parameter logic [Entries*(unjag_video_pkg::SlopeBits+Width)-1:0] Contents = '0,
    parameter int Readers = 1,
    localparam int PlaceBits = $clog2(Entries) + unjag_video_pkg::PartBits
) (
    input  logic                         clk_i,
    input  logic [          Readers-1:0] read_i,
    input  logic [Readers*PlaceBits-1:0] places_i,
    output logic [    Readers*Width-1:0] values_o
);

  localparam int PartBits = unjag_video_pkg::PartBits;
  localparam int SlopeBits = unjag_video_pkg::SlopeBits;
  localparam int AddressBits = PlaceBits - PartBits;
  localparam int EntryBits = SlopeBits + Width;

  logic [Readers*AddressBits-1:0] addresses;
  logic [Readers*EntryBits-1:0] entries, entries_q3;
  unjag_rom #(.Width(EntryBits), .Entries(Entries), .Contents(Contents), .Readers(Readers)) u_table (
      .clk_i, .read_i, .address_i(addresses), .data_o(entries)
  );
  always_ff @(posedge clk_i) entries_q3 <= entries;

  for (genvar r = 0; r < Readers; r++) begin : gen_reader
    logic [PartBits-1:0] part_q, part_q3;
    logic [SlopeBits-1:0] slope_q3, rise_q7;
    logic [Width-1:0] value_q3, value_q7;
    assign addresses[r*AddressBits+:AddressBits] = places_i[r*PlaceBits+PartBits+:AddressBits];
    assign {slope_q3, value_q3} = entries_q3[r*EntryBits+:EntryBits];
    always_ff @(posedge clk_i) if (read_i[r]) part_q <= places_i[r*PlaceBits+:PartBits];
    unjag_delay #(.Width(PartBits), .Clocks(unjag_pkg::RamClocks)) u_part (.clk_i, .data_i(part_q), .data_o(part_q3));
    unjag_product #(.WidthA(SlopeBits), .WidthB(PartBits), .Width(SlopeBits), .Dropped(PartBits)) u_rise (
        .clk_i, .a_i(slope_q3), .b_i(part_q3), .product_o(rise_q7)
    );
    unjag_delay #(.Width(Width), .Clocks(unjag_pkg::ProductClocks)) u_value (.clk_i, .data_i(value_q3), .data_o(value_q7));
    always_ff @(posedge clk_i) values_o[r*Width+:Width] <= value_q7 + Width'(rise_q7);
  end

endmodule
