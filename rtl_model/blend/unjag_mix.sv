`timescale 1ns / 1ps

// Mixes a pixel's channels with any number of neighbours. Each adds its pull, which is
// weight * (other - own), rounded. Latency: mix_clocks.
module unjag_mix #(
    parameter int Sides = 2,
    parameter int Channels = 3,
    parameter int LightBits = unjag_pkg::LightBits,
    parameter int WeightBits = 15,  // all of them fraction bits
    parameter bit RoundsOnce = 1'b0,  // the sum and not each pull, as uj_deep_mix does
    parameter bit Guarded = 1'b1  // a neighbour with no weight neither stirs the multipliers nor spreads an X
) (
    input  logic                                clk_i,
    input  logic [      Channels*LightBits-1:0] own_i,
    input  logic [Sides*Channels*LightBits-1:0] others_i,
    input  logic [        Sides*WeightBits-1:0] weights_i,
    output logic [      Channels*LightBits-1:0] mixed_o
);

  localparam int SumBits = LightBits + (RoundsOnce ? WeightBits : 0);
  localparam int PullBits = RoundsOnce ? SumBits : LightBits + 1;  // signed, and if not exact with one fraction bit

  logic [Channels*LightBits-1:0] own_q, own_q5;
  always_ff @(posedge clk_i) own_q <= own_i;
  unjag_delay #(.Width(Channels * LightBits), .Clocks(4)) u_own (.clk_i, .data_i(own_q), .data_o(own_q5));

  // Each side adds its pull to the sum of the one before, a clock later.
  for (genvar side = 0; side < Sides; side++) begin : gen_side
    logic [Channels*LightBits-1:0] other_q;
    logic [Channels*SumBits-1:0] sums_q;
    logic [WeightBits-1:0] weight_q, weight_q2;
    logic takes_q;
    always_ff @(posedge clk_i) begin
      other_q <= others_i[side*Channels*LightBits+:Channels*LightBits];
      {weight_q2, weight_q} <= {weight_q, weights_i[side*WeightBits+:WeightBits]};
      takes_q <= !Guarded || weights_i[side*WeightBits+:WeightBits] != '0;
    end

    for (genvar c = 0; c < Channels; c++) begin : gen_channel
      logic [LightBits:0] to_other_q2;  // signed
      logic [PullBits-1:0] pull_q4, pull;
      logic [SumBits-1:0] so_far;
      if (side == 0) begin : gen_first
        assign so_far = SumBits'({own_q5[c*LightBits+:LightBits], 1'b1, (WeightBits - 1)'(0)} >> LightBits + WeightBits - SumBits);
      end else begin : gen_later
        assign so_far = gen_side[side-1].sums_q[c*SumBits+:SumBits];
      end

      unjag_multiplier #(
          .AWidth(LightBits + 1), .BWidth(WeightBits), .SignedA(1'b1), .Low(LightBits + WeightBits - PullBits), .Width(PullBits)
      ) u_product (.clk_i, .a_i(to_other_q2), .b_i(weight_q2), .product_o(pull_q4));
      unjag_delay #(.Width(PullBits), .Clocks(1 + side)) u_pull (.clk_i, .data_i(pull_q4), .data_o(pull));
      always_ff @(posedge clk_i) begin
        to_other_q2 <= takes_q ? {1'b0, other_q[c*LightBits+:LightBits]} - {1'b0, own_q[c*LightBits+:LightBits]} : '0;
        // A pull is rounded by its carry in. The sum is in range, so the signs can wrap away.
        sums_q[c*SumBits+:SumBits] <= so_far + pull[PullBits-1-:SumBits] + SumBits'(!RoundsOnce && pull[0]);
      end
    end
  end

  for (genvar c = 0; c < Channels; c++) begin : gen_result
    logic unused_fraction;
    assign mixed_o[c*LightBits+:LightBits] = gen_side[Sides-1].sums_q[(c+1)*SumBits-1-:LightBits];
    assign unused_fraction = ^gen_side[Sides-1].sums_q;
  end

endmodule
