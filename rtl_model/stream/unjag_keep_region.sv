`timescale 1ns / 1ps

// Finds the output pixels that are to be left unfiltered: those in the settings' rectangle, those that
// came with the mask's bit set, and all in bypass. A token says keep if all of its lanes are.
//
// The mask's bit waits in a line buffer for the token that its pixel comes out with.
// Latency: one clock, or ColumnClocks with that line buffer.
module unjag_keep_region #(
    parameter int Width = 1,  // of the data, which only stays beside its token
    parameter int Lanes = 1,
    parameter int DelayLines = 0,  // from a token to the pixels that come out with it
    parameter int MaxWidth = 1920,
    parameter bit Masked = 1'b0,
    parameter bit Aside = 1'b0  // the result goes in side[0], and keep is only for bypass
) (
    input  logic                             clk_i,
    input  logic                             rst_ni,
    input  unjag_pkg::settings_t             settings_i,
    input  unjag_pkg::token_t                token_i,
    input  logic                 [Lanes-1:0] mask_i,
    input  logic                 [Width-1:0] data_i,
    output unjag_pkg::token_t                token_o,
    output logic                 [Lanes-1:0] keeps_o,
    output logic                 [Width-1:0] data_o
);

  localparam int SizeBits = unjag_pkg::SizeBits;
  localparam int LaneBits = $clog2(Lanes);
  localparam bit Buffered = Masked && DelayLines > 0;
  localparam int Clocks = Buffered ? unjag_pkg::ColumnClocks : 1;

  // Where the next token's output pixels lie. Lines before the output begins wrap to large numbers,
  // which does no harm, since they are cropped. With no delay the first line is output too, and y_q
  // is not yet right for it.
  logic [SizeBits-LaneBits-1:0] beat_q;
  logic [SizeBits-1:0] y_q;
  logic [1:0] in_lines_q;
  logic all_q, unused_settings;
  assign unused_settings = ^settings_i;
  always_ff @(posedge clk_i) begin
    if (!rst_ni || unjag_pkg::ends_line(token_i)) beat_q <= '0;
    else if (token_i.pixel) beat_q <= beat_q + 1'b1;
    if (unjag_pkg::ends_line(token_i)) y_q <= token_i.top ? SizeBits'(1 - DelayLines) : y_q + 1'b1;
    in_lines_q <= {y_q >= settings_i.keep_top, y_q < settings_i.keep_bottom};
    if (DelayLines == 0 && token_i.top) in_lines_q <= {settings_i.keep_top == '0, settings_i.keep_bottom != '0};
    all_q <= settings_i.bypass;
  end

  logic [Lanes-1:0] early_in_rectangle, in_rectangle, in_mask;
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [SizeBits-1:0] x;
    logic [1:0] in_columns_q;
    assign x = SizeBits'(beat_q) << LaneBits | SizeBits'(lane);
    always_ff @(posedge clk_i) in_columns_q <= {x >= settings_i.keep_left, x < settings_i.keep_right};
    assign early_in_rectangle[lane] = &{in_lines_q, in_columns_q};
  end

  logic bypassed;
  unjag_delay #(.Width(1 + Lanes), .Clocks(Clocks - 1)) u_settings (
      .clk_i, .data_i({all_q, early_in_rectangle}), .data_o({bypassed, in_rectangle})
  );
  unjag_delay #(.Width(Width), .Clocks(Clocks)) u_data (.clk_i, .data_i, .data_o);

  unjag_pkg::token_t token;
  if (Buffered) begin : gen_buffer
    logic [Lanes*DelayLines-1:0] unused_newer;
    unjag_line_buffer #(.Width(Lanes), .Lines(DelayLines), .MaxWidth(MaxWidth / Lanes)) u_mask (
        .clk_i, .rst_ni, .token_i, .data_i(mask_i), .token_o(token), .column_o({in_mask, unused_newer})
    );
  end else begin : gen_no_buffer
    unjag_token_delay u_token (.clk_i, .rst_ni, .token_i, .token_o(token));
    always_ff @(posedge clk_i) in_mask <= Masked ? mask_i : '0;
  end

  assign keeps_o = {Lanes{bypassed}} | in_rectangle | in_mask;
  always_comb begin
    token_o = token;
    token_o.keep = Aside ? bypassed : &keeps_o;
    if (Aside) token_o.side[0] = &keeps_o;
  end

endmodule
