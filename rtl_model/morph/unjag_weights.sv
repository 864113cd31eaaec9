// uj_blends_sideways and uj_weights_of: picks a pixel's axis, and turns its two shares there into
// weights. Latency: WeightsClocks and one step.
module unjag_weights (
    input  logic                                                     clk_i,
    input  logic                                                     rst_ni,
    input  unjag_pkg::token_t                                        token_i,
    input  logic                          [unjag_morph_pkg::ShareBits-1:0] up_i,
    input  logic                          [unjag_morph_pkg::ShareBits-1:0] down_i,
    input  unjag_morph_pkg::edge_shares_t                            left_edge_i,
    output logic                                                     sideways_o,
    output logic                          [                     1:0] takes_o,  // {before, after}
    output unjag_morph_pkg::weights_t                                weights_o
);

  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int WeightBits = unjag_morph_pkg::WeightBits;
  localparam int PartBits = unjag_morph_pkg::PartBits;
  localparam int Widened = WeightBits - ShareBits;

  // The share towards the right comes with the next pixel's left edge.
  unjag_pkg::token_t token;
  logic [ShareBits-1:0] up, down, left, right;
  logic [ShareBits-1:0] unused_own;
  logic [3*ShareBits-1:0] unused_next;
  unjag_window #(.Width(4 * ShareBits), .Behind(0)) u_window (
      .clk_i, .rst_ni, .token_i, .data_i({left_edge_i, up_i, down_i}), .token_o(token),
      .window_o({right, unused_next, unused_own, left, up, down})
  );

  logic unused_flags;
  assign unused_flags = ^{token.step, token.first, token.last, token.top, token.past, token.side};

  logic [ShareBits-1:0] across_q, along_q, before_q3, after_q3;
  logic [4*ShareBits-1:0] shares_q, shares_q2;
  logic wanted_q, sideways_q2, sideways_q3, sideways_q4;
  always_ff @(posedge clk_i) begin
    across_q <= left > right ? left : right;
    along_q <= up > down ? up : down;
    {wanted_q, shares_q} <= {token.pixel && !token.keep, left, right, up, down};
    sideways_q2 <= across_q > along_q;
    shares_q2 <= wanted_q ? shares_q : '0;
    {before_q3, after_q3} <= sideways_q2 ? shares_q2[2*ShareBits+:2*ShareBits] : shares_q2[0+:2*ShareBits];
    {sideways_q4, sideways_q3} <= {sideways_q3, sideways_q2};
  end

  // Only the lesser share needs the division; the greater's weight is more by their difference.
  logic [ShareBits:0] whole_q4, whole_q5, difference_q4;
  logic [ShareBits-1:0] before_q4, after_q4, lesser_q5, excess_q5;
  logic after_greater, after_greater_q5;
  assign after_greater = difference_q4[ShareBits];
  always_ff @(posedge clk_i) begin
    whole_q4 <= {1'b0, before_q3} + {1'b0, after_q3};
    difference_q4 <= {1'b0, before_q3} - {1'b0, after_q3};
    {before_q4, after_q4} <= {before_q3, after_q3};
    {whole_q5, after_greater_q5} <= {whole_q4, after_greater};
    lesser_q5 <= after_greater ? before_q4 : after_q4;
    excess_q5 <= (difference_q4[ShareBits-1:0] ^ {ShareBits{after_greater}}) + ShareBits'(after_greater);
  end

  logic [PartBits-1:0] part;
  logic [ShareBits-1:0] lesser, excess;
  logic excess_is_after;
  unjag_fraction #(.Width(ShareBits + 1), .Bits(PartBits)) u_part (
      .clk_i, .part_i({1'b0, lesser_q5}), .whole_i(whole_q5), .fraction_o(part)
  );
  unjag_delay #(.Width(ShareBits), .Clocks(PartBits + 1)) u_lesser (
      .clk_i, .data_i(lesser_q5), .data_o(lesser)
  );
  unjag_delay #(.Width(ShareBits + 1), .Clocks(PartBits + 3)) u_excess (
      .clk_i, .data_i({after_greater_q5, excess_q5}), .data_o({excess_is_after, excess})
  );
  unjag_delay #(.Width(3), .Clocks(PartBits + 5)) u_choice (
      .clk_i, .data_i({sideways_q4, before_q4 != '0, after_q4 != '0}), .data_o({sideways_o, takes_o})
  );

  localparam int Dropped = PartBits - Widened;
  logic [PartBits-1:0] part_q;
  logic [ShareBits+PartBits-1:0] product_q2;
  logic [WeightBits-1:0] common_q3;
  always_ff @(posedge clk_i) begin
    part_q <= part;
    product_q2 <= (ShareBits + PartBits)'(lesser) * (ShareBits + PartBits)'(part_q);
    common_q3 <= product_q2[Dropped+:WeightBits] + WeightBits'(product_q2[Dropped-1]);
    weights_o.for_before <= common_q3 + {excess & {ShareBits{!excess_is_after}}, Widened'(0)};
    weights_o.for_after <= common_q3 + {excess & {ShareBits{excess_is_after}}, Widened'(0)};
  end

  logic unused_fraction;
  assign unused_fraction = ^product_q2[Dropped-2:0];

endmodule
