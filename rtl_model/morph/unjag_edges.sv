// uj_edges_of: the edges of the line above the newest. There are none outside the frame.
module unjag_edges #(
    parameter int MaxWidth = 1920,
    parameter int Edges = unjag_pkg::EdgesColor,
    parameter bit LocalContrast = 1'b1
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [unjag_pkg::PixelBits-1:0] own_i,
    input  logic              [unjag_pkg::PixelBits-1:0] below_i,  // the newest line
    output unjag_pkg::token_t                            token_o,
    output logic                                         left_o,
    output logic                                         top_o
);

  // Colour deltas are whole levels, so their fraction bits are not carried.
  localparam bit Luma = Edges == unjag_pkg::EdgesLuma;
  localparam int Bits = Luma ? unjag_pkg::DeltaBits : unjag_pkg::LevelBits;
  localparam int Channels = Luma ? 1 : 3;
  localparam int Dropped = unjag_pkg::DeltaBits - Bits;

  // What is compared: luma, or the pixels as they are.
  unjag_pkg::token_t token;
  logic [Channels*Bits-1:0] own, below;
  if (Luma) begin : gen_luma
    unjag_luma u_own (.clk_i, .pixel_i(own_i), .luma_o(own));
    unjag_luma u_below (.clk_i, .pixel_i(below_i), .luma_o(below));
    unjag_token_delay #(.Clocks(3)) u_token (.clk_i, .rst_ni, .token_i, .token_o(token));
  end else begin : gen_color
    assign {token, own, below} = {token_i, own_i, below_i};
  end

  // The deltas at the pixel's left and bottom.
  logic [Channels*Bits-1:0] previous_q;
  logic own_is_past_q;
  always_ff @(posedge clk_i) begin
    if (token.pixel) previous_q <= own;
    if (token.pixel && token.last) own_is_past_q <= token.past;
  end

  unjag_pkg::token_t delta_token;
  logic [Bits-1:0] new_left, new_bottom;
  unjag_delta #(.Width(Bits), .Channels(Channels)) u_left (
      .clk_i,
      .inside_i(token.pixel && !token.first && !token.top && !own_is_past_q),
      .a_i     (own),
      .b_i     (previous_q),
      .delta_o (new_left)
  );
  unjag_delta #(.Width(Bits), .Channels(Channels)) u_bottom (
      .clk_i,
      .inside_i(token.pixel && !token.top && !token.past),
      .a_i     (own),
      .b_i     (below),
      .delta_o (new_bottom)
  );
  unjag_token_delay #(.Clocks(4)) u_delta_token (
      .clk_i, .rst_ni, .token_i(token), .token_o(delta_token)
  );

  // The deltas around it: the bottoms of the two lines above, and the lefts of its neighbours.
  unjag_pkg::token_t column_token, window_token;
  logic [Bits-1:0] column_left;
  logic [3*Bits-1:0] column;
  unjag_line_delay #(.Width(Bits), .Lines(2), .MaxWidth(MaxWidth), .Clear(1'b1)) u_bottoms (
      .clk_i, .rst_ni, .token_i(delta_token), .data_i(new_bottom), .token_o(column_token),
      .column_o(column)
  );
  unjag_delay #(.Width(Bits), .Clocks(unjag_pkg::ColumnClocks + 1)) u_column_left (
      .clk_i, .data_i(new_left), .data_o(column_left)
  );

  logic [Bits-1:0] left, top, right, bottom, behind, far_left, far_top;
  logic [3*Bits-1:0] unused_ahead, unused_behind;
  unjag_window #(.Width(4 * Bits)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i({column, column_left}),
      .token_o(window_token),
      .window_o({unused_ahead, right, far_top, top, bottom, left, unused_behind, behind})
  );
  assign far_left = window_token.first ? '0 : behind;

  // The decision. A threshold of 0 counts as 1.
  localparam int LargestClocks = 3;
  logic [Bits-1:0] strongest, left_q3, top_q3;
  unjag_largest #(.Width(Bits), .Count(6)) u_strongest (
      .clk_i, .values_i({far_left, far_top, left, top, right, bottom}), .largest_o(strongest)
  );
  unjag_delay #(.Width(2 * Bits), .Clocks(LargestClocks)) u_own_sides (
      .clk_i, .data_i({left, top}), .data_o({left_q3, top_q3})
  );
  unjag_token_delay #(.Clocks(LargestClocks + 1)) u_token (
      .clk_i, .rst_ni, .token_i(window_token), .token_o
  );

  logic [Bits-1:0] below_threshold_q;  // the largest delta that is no edge
  always_ff @(posedge clk_i) begin
    below_threshold_q <= threshold_i == '0 ? '0 : Bits'((threshold_i - 1'b1) >> Dropped);
    left_o <= left_q3 > below_threshold_q && (!LocalContrast || {left_q3, 1'b0} >= {1'b0, strongest});
    top_o <= top_q3 > below_threshold_q && (!LocalContrast || {top_q3, 1'b0} >= {1'b0, strongest});
  end

endmodule
