`timescale 1ns / 1ps

// uj_change_confidence, here the steadiness, and uj_history_weight: how much of the previous sample a pixel takes.
// Latency: WeightClocks.
module unjag_history_weight #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterTaa),
    parameter int Limit = 8
) (
    input  logic                                     clk_i,
    input  logic [         unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic [ unjag_temporal_pkg::GainBits-1:0] gain_i,      // SMAA's
    input  logic [unjag_temporal_pkg::TexelBits-1:0] now_i,
    input  logic [unjag_temporal_pkg::TexelBits-1:0] before_i,
    input  logic [unjag_temporal_pkg::TrustBits-1:0] calm_i,
    input  logic                                     usable_i,
    output logic [unjag_temporal_pkg::TrustBits-2:0] weight_o     // Q0.15, up to a half
);

  localparam int Reject = unjag_pkg::setting(Config, unjag_pkg::SettingReject);
  localparam bit Smaa = unjag_pkg::is_smaa(unjag_pkg::setting(Config, unjag_pkg::SettingFilter));
  localparam int PixelBits = unjag_pkg::PixelBits;
  localparam int TagBits = unjag_temporal_pkg::TagBits;
  localparam int TrustBits = unjag_temporal_pkg::TrustBits;
  localparam int GainBits = unjag_temporal_pkg::GainBits;
  localparam int WeightClocks = unjag_temporal_pkg::WeightClocks;
  localparam int ChangeClocks = unjag_pkg::AbsDiffClocks + (Reject == unjag_pkg::RejectColor ? unjag_pkg::max_clocks(3) : 0);
  localparam logic [TrustBits-1:0] One = TrustBits'(unjag_temporal_pkg::TrustOne);

  // Each rule reads only some of these.
  logic unused_inputs;
  assign unused_inputs = ^{threshold_i, gain_i, now_i, before_i, calm_i};

  logic [TagBits-1:0] change;  // after ChangeClocks
  if (Reject == unjag_pkg::RejectColor) begin : gen_color
    logic [PixelBits-1:0] distances;
    unjag_abs_diff #(.Channels(3)) u_distances (
        .clk_i, .enable_i(1'b1), .a_i(now_i[PixelBits-1:0]), .b_i(before_i[PixelBits-1:0]), .abs_diff_o(distances)
    );
    unjag_max #(.Count(3)) u_largest (.clk_i, .values_i(distances), .max_o(change[11:4]));
    assign change[3:0] = '0;
  end else begin : gen_tag
    unjag_abs_diff #(.Width(TagBits)) u_change (
        .clk_i, .enable_i(1'b1), .a_i(now_i[PixelBits+:TagBits]), .b_i(before_i[PixelBits+:TagBits]), .abs_diff_o(change)
    );
  end

  logic [TrustBits-2:0] weight;  // a clock before the output
  if (Smaa) begin : gen_root
    logic [2*TagBits-1:0] low_q4;
    logic [GainBits-1:0] high_q4;
    unjag_multiplier #(.AWidth(TagBits), .BWidth(TagBits)) u_low (
        .clk_i, .a_i(change), .b_i(gain_i[TagBits-1:0]), .product_o(low_q4)
    );
    unjag_multiplier #(.AWidth(TagBits), .BWidth(GainBits - TagBits)) u_high (
        .clk_i, .a_i(change), .b_i(gain_i[GainBits-1:TagBits]), .product_o(high_q4)
    );

    logic [2*TagBits:0] square_q5;
    logic [TagBits-1:0] root;
    logic huge_q5, lost;
    logic [TrustBits-2:0] weight_q;
    always_ff @(posedge clk_i) begin
      square_q5 <= {{1'b0, high_q4[TagBits-1:0]} + {1'b0, low_q4[TagBits+:TagBits]}, low_q4[TagBits-1:0]};
      huge_q5 <= high_q4[GainBits-1:TagBits] != '0;
      weight_q <= lost ? '0 : One[TrustBits-1:1] - {1'b0, root, 2'b00};
    end
    unjag_sqrt #(.Bits(TagBits)) u_root (.clk_i, .square_i(square_q5[2*TagBits-1:0]), .root_o(root));
    unjag_delay #(.Clocks(TagBits)) u_lost (.clk_i, .data_i(huge_q5 || square_q5[2*TagBits]), .data_o(lost));
    assign weight = weight_q;
  end else if (Reject == unjag_pkg::RejectSpeed) begin : gen_linear
    localparam int Low = 5 - unjag_temporal_pkg::speed_shift(Limit);
    localparam int SteadinessAt = ChangeClocks + unjag_pkg::MultiplierClocks + 2;
    logic [TagBits+16-Low:0] loss_q4;
    logic [TrustBits-1:0] capped_q5, steadiness_q6, calm_q6;
    logic [TrustBits-2:0] weight_q8;
    unjag_multiplier #(.AWidth(TagBits), .BWidth(17), .Low(Low)) u_loss (
        .clk_i, .a_i(change), .b_i(17'((unjag_pkg::setting(Config, unjag_pkg::SettingSpeedGain) + 8) >> 4)), .product_o(loss_q4)
    );
    always_ff @(posedge clk_i) begin
      capped_q5 <= loss_q4 >> (TrustBits - 1) != '0 ? One : loss_q4[TrustBits-1:0];
      steadiness_q6 <= One - capped_q5;
    end
    unjag_delay #(.Width(TrustBits), .Clocks(SteadinessAt)) u_calm (.clk_i, .data_i(calm_i), .data_o(calm_q6));
    unjag_multiplier #(.AWidth(TrustBits), .BWidth(TrustBits), .Low(16), .Width(TrustBits - 1)) u_weight (
        .clk_i, .a_i(calm_q6), .b_i(steadiness_q6), .product_o(weight_q8)
    );
    unjag_delay #(.Width(TrustBits - 1), .Clocks(WeightClocks - 1 - SteadinessAt - unjag_pkg::MultiplierClocks)) u_wait (
        .clk_i, .data_i(weight_q8), .data_o(weight)
    );
  end else begin : gen_step
    // uj_least_change.
    logic [unjag_pkg::DeltaBits-1:0] ratio, least_q;
    logic [TrustBits-2:0] half_calm;
    logic steady;
    unjag_threshold_ratio u_ratio (.clk_i, .delta_i(threshold_i), .ratio_o(ratio));
    always_ff @(posedge clk_i) least_q <= Reject == unjag_pkg::RejectColor ? threshold_i : ratio;
    unjag_delay #(.Clocks(WeightClocks - 1 - ChangeClocks)) u_steady (
        .clk_i, .data_i(change < least_q || change == '0), .data_o(steady)
    );
    unjag_delay #(.Width(TrustBits - 1), .Clocks(WeightClocks - 1)) u_calm (
        .clk_i, .data_i(calm_i[TrustBits-1:1]), .data_o(half_calm)
    );
    assign weight = steady ? half_calm : '0;
  end

  logic usable;
  unjag_delay #(.Clocks(WeightClocks - 1)) u_usable (.clk_i, .data_i(usable_i), .data_o(usable));
  always_ff @(posedge clk_i) weight_o <= usable ? weight : '0;

endmodule
