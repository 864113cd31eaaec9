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

  logic [3*LightBits-1:0] own_q3, before_q3, after_q3, mixed_q8;
  unjag_light #(.Channels(9), .Blend(Blend)) u_light (
      .clk_i, .levels_i({own_q, before_q, after_q}), .lights_o({own_q3, before_q3, after_q3})
  );

  unjag_morph_pkg::weights_t weights_q5;
  unjag_delay #(.Width(2 * WeightBits), .Clocks(5)) u_weights (
      .clk_i, .data_i(weights_i), .data_o(weights_q5)
  );

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [LightBits-1:0] own_q4, before_q4, after_q4, own_q5, own_q6, partial_q7;
    logic signed [LightBits:0] to_before_q5, to_after_q5;
    logic signed [ProductBits-1:0] pull_before_q6, pull_after_q6;
    logic [LightBits:0] pull_after_q7;
    always_ff @(posedge clk_i) begin
      own_q4 <= own_q3[c*LightBits+:LightBits];
      before_q4 <= before_q3[c*LightBits+:LightBits];
      after_q4 <= after_q3[c*LightBits+:LightBits];
      to_before_q5 <= {1'b0, before_q4} - {1'b0, own_q4};
      to_after_q5 <= {1'b0, after_q4} - {1'b0, own_q4};
      pull_before_q6 <= to_before_q5 * $signed({1'b0, weights_q5.for_before});
      pull_after_q6 <= to_after_q5 * $signed({1'b0, weights_q5.for_after});
      {own_q6, own_q5} <= {own_q5, own_q4};
      // Each pull is rounded by its carry in. The sum is in range, so the signs can wrap away.
      partial_q7 <= own_q6 + pull_before_q6[WeightBits+:LightBits] + LightBits'(pull_before_q6[WeightBits-1]);
      pull_after_q7 <= pull_after_q6[ProductBits-1:WeightBits-1];
      mixed_q8[c*LightBits+:LightBits] <= partial_q7 + pull_after_q7[LightBits:1] + LightBits'(pull_after_q7[0]);
    end

    logic unused_fractions;
    assign unused_fractions = ^{pull_before_q6[WeightBits-2:0], pull_after_q6[WeightBits-2:0]};
  end

  unjag_level #(.Blend(Blend)) u_level (.clk_i, .lights_i(mixed_q8), .pixel_o);
  unjag_token_delay #(.Clocks(8 + unjag_pkg::RamClocks + 1)) u_token (.clk_i, .rst_ni, .token_i, .token_o);

endmodule
