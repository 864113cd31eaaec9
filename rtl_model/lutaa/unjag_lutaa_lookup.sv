`timescale 1ns / 1ps

// Holds the lines of colour for a fitted filter, and looks up each pixel's key in its table.
module unjag_lutaa_lookup #(
    parameter int MaxWidth = 1920,
    parameter logic [unjag_tables_pkg::KeyEntries*unjag_lutaa_pkg::EntryBits-1:0] Table = unjag_tables_pkg::KeyTable,
    parameter int Lines = 2,  // that are stored; the column is the oldest three
    parameter int Late = 1,  // lines from a token to the column's centre
    parameter bit Deep = 1'b1  // as unjag_lutaa_key's
) (
    input logic                                         clk_i,
    input logic                                         rst_ni,
    input logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input unjag_pkg::token_t                            token_i,
    input logic              [unjag_pkg::PixelBits-1:0] pixel_i,

    // After line_buffer_clocks + 1, and a window.
    output unjag_pkg::token_t                              token_o,
    output logic              [3*unjag_pkg::PixelBits-1:0] column_o,  // {up, own, down}, clamped to the frame
    input  logic                                           wanted_i,  // if not, that pixel counts as faint

    // After key_clocks more.
    output logic [unjag_lutaa_pkg::ContrastBits-1:0] contrast_o,

    // After RamClocks more again.
    output logic [unjag_lutaa_pkg::EntryBits-1:0] entry_o,
    output logic                                  faint_o   // the pixel is to be left alone, and has no entry
);

  localparam int PixelBits = unjag_pkg::PixelBits;

  unjag_pkg::token_t lines_token, column_token;
  logic [3*PixelBits-1:0] column_q;
  logic [PixelBits-1:0] above, middle, below;
  unjag_line_buffer #(.Width(PixelBits), .Lines(Lines), .Taps(3), .MaxWidth(MaxWidth)) u_lines (
      .clk_i, .rst_ni, .token_i, .data_i(pixel_i), .token_o(lines_token), .column_o({above, middle, below})
  );

  // Bit n is the flag of the line n above the token's.
  logic [Late:0] tops, pasts;
  logic [Late:1] tops_q, pasts_q;
  assign {tops, pasts} = {tops_q, lines_token.top, pasts_q, lines_token.past};
  always_ff @(posedge clk_i) begin
    if (unjag_pkg::ends_line(lines_token)) {tops_q, pasts_q} <= {Late'(tops), Late'(pasts)};
    column_q <= {tops[Late] ? middle : above, middle, pasts[Late-1] ? middle : below};
  end
  unjag_token_delay u_column_token (.clk_i, .rst_ni, .token_i(lines_token), .token_o(column_token));

  logic [9*PixelBits-1:0] window;
  unjag_clamped_window #(.Width(3 * PixelBits)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(column_q), .token_o, .window_o(window)
  );
  assign column_o = window[3*PixelBits+:3*PixelBits];

  // The input changes while the last frame's last pixels are still on their way here, so it is taken
  // later, in a line that is not output.
  logic [unjag_pkg::DeltaBits-1:0] threshold_q;
  always_ff @(posedge clk_i) if (unjag_pkg::ends_top_line(token_o)) threshold_q <= threshold_i;

  logic [8:0] key;
  logic faint;
  unjag_lutaa_key #(.Deep(Deep)) u_key (
      .clk_i, .enable_i(wanted_i && token_o.pixel && !token_o.keep), .threshold_i(threshold_q), .window_i(window), .key_o(key),
      .quarter_o(contrast_o[2:1]), .faint_o(faint)
  );
  assign contrast_o[0] = key[8];
  unjag_rom #(.Width(unjag_lutaa_pkg::EntryBits), .Entries(unjag_tables_pkg::KeyEntries), .Contents(Table)) u_entries (
      .clk_i, .read_i(!faint), .address_i(key), .data_o(entry_o)
  );
  unjag_delay #(.Clocks(unjag_pkg::RamClocks)) u_faint (.clk_i, .data_i(faint), .data_o(faint_o));

endmodule
