// uj_mix_colors: mixes a pixel with two neighbours. With weights of 0 it comes out as it went in.
module unjag_blend #(
    parameter int Blend = unjag_pkg::BlendLinear
) (
    input  logic                                                 clk_i,
    input  logic                                                 rst_ni,
    input  unjag_pkg::token_t                                    token_i,
    input  logic                      [unjag_pkg::PixelBits-1:0] own_i,
    input  logic                      [unjag_pkg::PixelBits-1:0] up_i,
    input  logic                      [unjag_pkg::PixelBits-1:0] down_i,
    input  logic                      [unjag_pkg::PixelBits-1:0] left_i,
    input  logic                      [unjag_pkg::PixelBits-1:0] right_i,
    input  logic                                                 sideways_i,
    input  logic                      [                     1:0] takes_i,  // {before, after}
    input  unjag_morph_pkg::weights_t                            weights_i,
    output unjag_pkg::token_t                                    token_o,
    output logic                      [unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int LightBits = unjag_pkg::LightBits;
  localparam int WeightBits = unjag_morph_pkg::WeightBits;
  localparam int ProductBits = LightBits + WeightBits;

  // A neighbour that gives nothing may be outside the frame, and unknown in simulation.
  logic [unjag_pkg::PixelBits-1:0] own_q, before_q, after_q;
  always_ff @(posedge clk_i) begin
    own_q <= own_i;
    before_q <= !takes_i[1] ? '0 : sideways_i ? left_i : up_i;
    after_q <= !takes_i[0] ? '0 : sideways_i ? right_i : down_i;
  end

  logic [3*LightBits-1:0] own_q3, before_q3, after_q3, mixed_q10;
  unjag_light #(.Channels(9), .Blend(Blend)) u_light (
      .clk_i, .levels_i({own_q, before_q, after_q}), .lights_o({own_q3, before_q3, after_q3})
  );

  unjag_morph_pkg::weights_t weights_q6;
  unjag_delay #(.Width(2 * WeightBits), .Clocks(6)) u_weights (
      .clk_i, .data_i(weights_i), .data_o(weights_q6)
  );

  // The registers on either side of a multiplier do nothing else, so that they can be placed by it.
  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [LightBits-1:0] own_q4, before_q4, after_q4, own_q8, partial_q9;
    logic signed [LightBits:0] to_before_q5, to_after_q5, to_before_q6, to_after_q6;
    logic signed [ProductBits-1:0] before_product_q7, after_product_q7;
    logic [LightBits:0] pull_before_q8, pull_after_q8, pull_after_q9;  // with one fraction bit
    unjag_delay #(.Width(LightBits), .Clocks(4)) u_own (.clk_i, .data_i(own_q4), .data_o(own_q8));
    always_ff @(posedge clk_i) begin
      own_q4 <= own_q3[c*LightBits+:LightBits];
      before_q4 <= before_q3[c*LightBits+:LightBits];
      after_q4 <= after_q3[c*LightBits+:LightBits];
      to_before_q5 <= {1'b0, before_q4} - {1'b0, own_q4};
      to_after_q5 <= {1'b0, after_q4} - {1'b0, own_q4};
      {to_before_q6, to_after_q6} <= {to_before_q5, to_after_q5};
      before_product_q7 <= to_before_q6 * $signed({1'b0, weights_q6.for_before});
      after_product_q7 <= to_after_q6 * $signed({1'b0, weights_q6.for_after});
      pull_before_q8 <= before_product_q7[ProductBits-1:WeightBits-1];
      {pull_after_q9, pull_after_q8} <= {pull_after_q8, after_product_q7[ProductBits-1:WeightBits-1]};
      // Each pull is rounded by its carry in. The sum is in range, so the signs can wrap away.
      partial_q9 <= own_q8 + pull_before_q8[LightBits:1] + LightBits'(pull_before_q8[0]);
      mixed_q10[c*LightBits+:LightBits] <= partial_q9 + pull_after_q9[LightBits:1] + LightBits'(pull_after_q9[0]);
    end

    logic unused_fractions;
    assign unused_fractions = ^{before_product_q7[WeightBits-2:0], after_product_q7[WeightBits-2:0]};
  end

  unjag_level #(.Blend(Blend)) u_level (.clk_i, .lights_i(mixed_q10), .pixel_o);
  unjag_token_delay #(.Clocks(10 + unjag_pkg::RamClocks + 1)) u_token (.clk_i, .rst_ni, .token_i, .token_o);

endmodule
