`timescale 1ns / 1ps

// A line buffer: gives each lane's data with that of the pixels above it, as a column.
// Latency: line_buffer_clocks.
//
// The lines are one wide memory, which packs into block RAMs with no bit wasted between lines. Each
// beat reads and rewrites a whole word of it. So if many lines are not output, most of those wait
// first in a deep memory of three tiers, where each tier holds several lines.
module unjag_line_buffer #(
    parameter int Width = 8,
    parameter int Lanes = 1,
    parameter int Lines = 1,  // that are stored
    parameter int Taps = Lines + 1,  // the lines that are output, from the oldest
    parameter int MaxWidth = 1920,
    parameter bit Clear = 1'b0  // lines above the frame, and steps without pixels, read as 0
) (
    input  logic                               clk_i,
    input  logic                               rst_ni,
    input  unjag_pkg::token_t                  token_i,
    input  logic              [     Lanes*Width-1:0] data_i,
    output unjag_pkg::token_t                  token_o,
    output logic              [Lanes*Taps*Width-1:0] column_o  // of each lane, with the oldest in its highest bits
);

  localparam int BeatBits = Lanes * Width;
  localparam int ClearClocks = unjag_pkg::line_buffer_clocks(Clear) - unjag_pkg::ColumnClocks;
  localparam int Tiers = 3;  // three pixels fill eight 9-bit block RAMs
  localparam int TierLines = !Clear && Lines - Taps >= 2 * Tiers ? (Lines - Taps) / Tiers : 0;
  localparam int WideLines = Lines - Tiers * TierLines;

  unjag_pkg::token_t token;
  logic [BeatBits-1:0] newest;
  logic [WideLines*BeatBits-1:0] older, kept;
  logic [Taps*BeatBits-1:0] taps;
  unjag_token_delay #(.Clocks(unjag_pkg::ColumnClocks)) u_read_token (.clk_i, .rst_ni, .token_i, .token_o(token));
  unjag_token_delay #(.Clocks(ClearClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);
  unjag_delay #(.Width(BeatBits), .Clocks(unjag_pkg::ColumnClocks)) u_newest (.clk_i, .data_i, .data_o(newest));
  unjag_line_buffer_ram #(.Width(WideLines * BeatBits), .MaxWidth(MaxWidth / Lanes), .WriteDelay(TierLines > 0 ? 1 : ClearClocks)) u_memory (
      .clk_i, .rst_ni, .token_i, .stored_o(older), .store_i(kept)
  );

  if (TierLines > 0) begin : gen_deep
    logic [Tiers*BeatBits-1:0] tiers, tiers_q;
    logic [WideLines*BeatBits-1:0] kept_q;
    always_ff @(posedge clk_i) {kept_q, tiers_q} <= ((WideLines + Tiers) * BeatBits)'({older, tiers, newest});
    unjag_line_buffer_ram #(.Width(Tiers * BeatBits), .MaxWidth(MaxWidth / Lanes), .Lines(TierLines), .WriteDelay(1)) u_tiers (
        .clk_i, .rst_ni, .token_i, .stored_o(tiers), .store_i(tiers_q)
    );
    assign {kept, taps} = {kept_q, older[WideLines*BeatBits-1-:Taps*BeatBits]};
  end else begin : gen_wide
    logic [(Lines+1)*BeatBits-1:0] column;
    if (Clear) begin : gen_clear
      always_ff @(posedge clk_i) begin
        column[BeatBits-1:0] <= token.pixel ? newest : '0;
        column[BeatBits+:Lines*BeatBits] <= token.pixel && !token.top ? older : '0;
      end
    end else begin : gen_plain
      assign column = {older, newest};
    end
    assign {kept, taps} = {column[Lines*BeatBits-1:0], column[(Lines+1)*BeatBits-1-:Taps*BeatBits]};
  end

  for (genvar n = 0; n < Lanes * Taps; n++) begin : gen_tap
    assign column_o[n*Width+:Width] = taps[(n%Taps*Lanes+n/Taps)*Width+:Width];
  end

endmodule
