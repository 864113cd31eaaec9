`timescale 1ns / 1ps

// uj_speed and uj_speed_confidence: a pixel's speed, and its calm, which is how far that leaves its history to be trusted.
// Latency: SpeedClocks.
module unjag_speed #(
    parameter int Limit = 8,
    parameter bit Smaa = 1'b0  // scales the speed by the frame's size, and calm_o stays 1
) (
    input  logic                                        clk_i,
    input  logic [unjag_temporal_pkg::VelocityBits-1:0] velocity_i,
    input  logic [ 2*unjag_temporal_pkg::TrustBits-1:0] scales_i,
    output logic [     unjag_temporal_pkg::TagBits-1:0] speed_o,
    output logic [   unjag_temporal_pkg::TrustBits-1:0] calm_o,   // means nothing past the limit
    output logic                                        too_fast_o
);

  localparam int TagBits = unjag_temporal_pkg::TagBits;
  localparam int TrustBits = unjag_temporal_pkg::TrustBits;
  localparam int SquareAt = unjag_pkg::AbsDiffClocks + unjag_temporal_pkg::SquareSumClocks;
  localparam int Shift = unjag_temporal_pkg::speed_shift(Limit);
  localparam logic [TrustBits-1:0] One = TrustBits'(unjag_temporal_pkg::TrustOne);

  logic [31:0] magnitudes_q2, scaled_q4;
  unjag_abs_diff #(.Width(16), .Channels(2)) u_magnitudes (
      .clk_i, .enable_i(1'b1), .a_i(velocity_i), .b_i(32'h8000_8000), .abs_diff_o(magnitudes_q2)
  );

  for (genvar axis = 0; axis < 2; axis++) begin : gen_axis
    if (Smaa) begin : gen_scaled
      unjag_multiplier #(.AWidth(16), .BWidth(TrustBits), .Low(15 + Shift), .Width(16)) u_scale (
          .clk_i, .a_i(magnitudes_q2[16*axis+:16]), .b_i(scales_i[TrustBits*axis+:TrustBits]),
          .product_o(scaled_q4[16*axis+:16])
      );
    end else begin : gen_plain
      logic unused_scale;
      assign unused_scale = ^scales_i[TrustBits*axis+:TrustBits];
      unjag_delay #(.Width(16), .Clocks(unjag_pkg::MultiplierClocks)) u_wait (
          .clk_i, .data_i(magnitudes_q2[16*axis+:16] >> Shift), .data_o(scaled_q4[16*axis+:16])
      );
    end
  end

  logic [2*TagBits:0] sum_q8;
  logic [2*TagBits-1:0] square_q9;
  unjag_square_sum #(.Bits(TagBits)) u_speed_square (.clk_i, .pair_i(scaled_q4), .sum_o(sum_q8));
  always_ff @(posedge clk_i) square_q9 <= sum_q8[2*TagBits-1:0] | {2 * TagBits{sum_q8[2*TagBits]}};
  unjag_sqrt #(.Bits(TagBits)) u_root (.clk_i, .square_i(square_q9), .root_o(speed_o));

  logic [26:0] square_q6;
  unjag_square_sum #(.Bits(13)) u_calm_square (.clk_i, .pair_i(magnitudes_q2), .sum_o(square_q6));
  unjag_delay #(.Clocks(unjag_temporal_pkg::SpeedClocks - SquareAt)) u_too_fast (
      .clk_i, .data_i(square_q6 > 27'(Limit * Limit << 16)), .data_o(too_fast_o)
  );

  if (Smaa) begin : gen_calm
    assign calm_o = One;
  end else begin : gen_falling
    localparam int CalmShift = 1 + 2 * $clog2(Limit);
    localparam int CalmGain = (1 << CalmShift + 13) / (Limit * Limit);
    logic [TrustBits-1:0] loss_q10;
    unjag_product #(.Width(TrustBits), .Dropped(14), .Round(1'b0)) u_loss (
        .clk_i, .a_i(square_q6[CalmShift+:16]), .b_i(16'(CalmGain)), .product_o(loss_q10)
    );
    unjag_delay #(.Width(TrustBits), .Clocks(unjag_temporal_pkg::SpeedClocks - SquareAt - unjag_pkg::ProductClocks)) u_calm (
        .clk_i, .data_i(One - loss_q10), .data_o(calm_o)
    );
  end

endmodule
