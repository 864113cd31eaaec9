`timescale 1ns / 1ps

// Holds the lines of colour for a fitted filter, and looks up each pixel's key in its table.
module unjag_lutaa_lookup #(
    parameter unjag_pkg::config_t Format = '0,
    parameter int MaxWidth = 1920,
    parameter logic [unjag_tables_pkg::KeyEntries*unjag_lutaa_pkg::EntryBits-1:0] Table = unjag_tables_pkg::KeyTable,
    parameter int Lines = 2,  // that are stored; the column is the oldest three
    parameter int Late = 1,  // lines from a token to the column's centre
    parameter bit Pipelined = 1'b1,  // as unjag_lutaa_key's
    localparam int Lanes = unjag_video_pkg::lanes(Format),
    localparam int PixelBits = unjag_video_pkg::pixel_bits(Format)
) (
    input logic                                         clk_i,
    input logic                                         rst_ni,
    input logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input unjag_pkg::token_t                            token_i,
    input logic              [     Lanes*PixelBits-1:0] pixel_i,

    // After line_buffer_clocks + 1, and a window.
    output unjag_pkg::token_t                         token_o,
    output logic              [Lanes*3*PixelBits-1:0] column_o,  // {up, own, down}, clamped to the frame
    input  logic              [            Lanes-1:0] wanted_i,  // if not, that pixel counts as faint

    // After key_clocks more.
    output logic [Lanes*unjag_lutaa_pkg::ContrastBits-1:0] contrast_o,

    // After RamClocks more again.
    output logic [Lanes*unjag_lutaa_pkg::EntryBits-1:0] entry_o,
    output logic [                           Lanes-1:0] faint_o   // the pixel is to be left alone, and has no entry
);

  localparam int ColumnBits = 3 * PixelBits;
  localparam int KeyBits = $clog2(unjag_tables_pkg::KeyEntries);

  unjag_pkg::token_t lines_token, column_token;
  logic [Lanes*ColumnBits-1:0] columns, columns_q;
  unjag_line_buffer #(.Width(PixelBits), .Lanes(Lanes), .Lines(Lines), .Taps(3), .MaxWidth(MaxWidth)) u_lines (
      .clk_i, .rst_ni, .token_i, .data_i(pixel_i), .token_o(lines_token), .column_o(columns)
  );

  // Bit n is the flag of the line n above the token's.
  logic [Late:0] tops, pasts;
  logic [Late:1] tops_q, pasts_q;
  assign {tops, pasts} = {tops_q, lines_token.top, pasts_q, lines_token.past};
  always_ff @(posedge clk_i) if (unjag_pkg::ends_line(lines_token)) {tops_q, pasts_q} <= {Late'(tops), Late'(pasts)};
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_column
    logic [PixelBits-1:0] above, middle, below;
    assign {above, middle, below} = columns[lane*ColumnBits+:ColumnBits];
    always_ff @(posedge clk_i) columns_q[lane*ColumnBits+:ColumnBits] <= {tops[Late] ? middle : above, middle, pasts[Late-1] ? middle : below};
  end
  unjag_token_delay u_column_token (.clk_i, .rst_ni, .token_i(lines_token), .token_o(column_token));

  logic [(Lanes+2)*ColumnBits-1:0] window;
  logic [(Lanes+2)*3*unjag_pkg::PixelBits-1:0] levels;
  unjag_clamped_window #(.Width(ColumnBits), .Lanes(Lanes)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(columns_q), .token_o, .window_o(window)
  );
  unjag_top_bits #(.Format(Format), .Pixels(3 * (Lanes + 2))) u_levels (.pixels_i(window), .levels_o(levels));
  assign column_o = window[ColumnBits+:Lanes*ColumnBits];

  // The input changes while the last frame's last pixels are still on their way here, so it is taken
  // later, in a line that is not output.
  logic [unjag_pkg::DeltaBits-1:0] threshold_q;
  always_ff @(posedge clk_i) if (unjag_pkg::ends_top_line(token_o)) threshold_q <= threshold_i;

  logic [Lanes*KeyBits-1:0] keys;
  logic [Lanes-1:0] faints;
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_key
    localparam int Lane = lane;
    logic [KeyBits-1:0] key;
    logic [1:0] quarter;
    unjag_lutaa_key #(.Pipelined(Pipelined)) u_key (
        .clk_i, .enable_i(wanted_i[Lane] && token_o.pixel && !token_o.keep), .threshold_i(threshold_q),
        .window_i(levels[Lane*3*unjag_pkg::PixelBits+:9*unjag_pkg::PixelBits]), .key_o(key), .quarter_o(quarter), .faint_o(faints[Lane])
    );
    assign keys[lane*KeyBits+:KeyBits] = key;
    assign contrast_o[lane*unjag_lutaa_pkg::ContrastBits+:unjag_lutaa_pkg::ContrastBits] = {quarter, key[KeyBits-1]};
  end
  unjag_rom #(.Width(unjag_lutaa_pkg::EntryBits), .Entries(unjag_tables_pkg::KeyEntries), .Contents(Table), .Readers(Lanes)) u_entries (
      .clk_i, .read_i(~faints), .address_i(keys), .data_o(entry_o)
  );
  unjag_delay #(.Width(Lanes), .Clocks(unjag_pkg::RamClocks)) u_faint (.clk_i, .data_i(faints), .data_o(faint_o));

endmodule
