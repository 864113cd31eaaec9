`timescale 1ns / 1ps

// Sets keep in the tokens whose output pixels are to be left unfiltered: those in the settings'
// rectangle, those that came with the mask's bit set, and all in bypass.
//
// That bit comes as the keep of its own pixel's token, and waits in a line buffer for the token that the
// pixel comes out with. Latency: one clock, or ColumnClocks with that line buffer.
module unjag_keep_region #(
    parameter int Width = 1,  // of the data, which only stays beside its token
    parameter int DelayLines = 0,  // from a token to the pixel that comes out with it
    parameter int MaxWidth = 1920,
    parameter bit Masked = 1'b0,
    parameter bit Aside = 1'b0  // the result goes in side[0], and keep is only for bypass
) (
    input  logic                             clk_i,
    input  logic                             rst_ni,
    input  unjag_pkg::settings_t             settings_i,
    input  unjag_pkg::token_t                token_i,
    input  logic                 [Width-1:0] data_i,
    output unjag_pkg::token_t                token_o,
    output logic                 [Width-1:0] data_o
);

  localparam bit Buffered = Masked && DelayLines > 0;
  localparam int Clocks = Buffered ? unjag_pkg::ColumnClocks : 1;

  // Where the next token's output pixel lies. Lines before the output begins wrap to large numbers,
  // which does no harm, since they are cropped. With no delay the first line is output too, and y_q
  // is not yet right for it.
  logic [unjag_pkg::SizeBits-1:0] x_q, y_q;
  logic [3:0] within_q;
  logic all_q, unused_settings;
  assign unused_settings = ^settings_i;
  always_ff @(posedge clk_i) begin
    if (!rst_ni || unjag_pkg::ends_line(token_i)) x_q <= '0;
    else if (token_i.pixel) x_q <= x_q + 1'b1;
    if (unjag_pkg::ends_line(token_i)) y_q <= token_i.top ? unjag_pkg::SizeBits'(1 - DelayLines) : y_q + 1'b1;
    within_q <= {x_q >= settings_i.keep_left, x_q < settings_i.keep_right,
                 y_q >= settings_i.keep_top, y_q < settings_i.keep_bottom};
    if (DelayLines == 0 && token_i.top) within_q[1:0] <= {settings_i.keep_top == '0, settings_i.keep_bottom != '0};
    all_q <= settings_i.bypass;
  end

  logic bypassed, in_rectangle, in_mask;
  unjag_delay #(.Width(2), .Clocks(Clocks - 1)) u_settings (.clk_i, .data_i({all_q, &within_q}), .data_o({bypassed, in_rectangle}));
  unjag_delay #(.Width(Width), .Clocks(Clocks)) u_data (.clk_i, .data_i, .data_o);

  unjag_pkg::token_t token;
  if (Buffered) begin : gen_buffer
    logic [DelayLines-1:0] unused_newer;
    unjag_line_buffer #(.Width(1), .Lines(DelayLines), .MaxWidth(MaxWidth)) u_mask (
        .clk_i, .rst_ni, .token_i, .data_i(token_i.keep), .token_o(token), .column_o({in_mask, unused_newer})
    );
  end else begin : gen_no_buffer
    unjag_token_delay u_token (.clk_i, .rst_ni, .token_i, .token_o(token));
    assign in_mask = Masked && token.keep;
  end

  logic kept;
  assign kept = bypassed || in_rectangle || in_mask;
  always_comb begin
    token_o = token;
    token_o.keep = Aside ? bypassed : kept;
    if (Aside) token_o.side[0] = kept;
  end

endmodule
