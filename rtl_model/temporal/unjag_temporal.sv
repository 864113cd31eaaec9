`timescale 1ns / 1ps

// Blends a frame with the previous one: from tokens, pixels and their motion to the output and the
// next frame's history. The settings are steady while a frame is anywhere in it.
module unjag_temporal #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterTaa),
    parameter int Limit = 8,  // unjag_pkg::motion_limit
    localparam int MotionBits = unjag_pkg::motion_stream_bits(Config)
) (
    input logic                 clk_i,
    input logic                 rst_ni,
    input unjag_pkg::settings_t settings_i,
    input logic                 new_settings_i,  // for SMAA, SpeedScaleClocks or more before the first token

    // The previous frame, from and to unjag_history_prefetch.
    input  logic                                     write_i,
    input  logic                                     write_first_i,
    input  logic                                     write_last_i,
    input  logic [unjag_temporal_pkg::TexelBits-1:0] texel_i,
    output logic                                     line_read_o,

    input  unjag_pkg::token_t                                     token_i,  // a pixel to keep is not blended
    input  logic              [         unjag_pkg::PixelBits-1:0] pixel_i,
    input  logic              [         unjag_pkg::PixelBits-1:0] shown_i,  // for SMAA: that, or a kept pixel as it went in
    input  logic              [                   MotionBits-1:0] motion_i,
    output unjag_pkg::token_t                                     history_token_o,
    output logic              [unjag_temporal_pkg::TexelBits-1:0] history_o,
    output unjag_pkg::token_t                                     token_o,
    output logic              [         unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int Reject = unjag_pkg::setting(Config, unjag_pkg::SettingReject);
  localparam bit Quincunx = unjag_pkg::setting(Config, unjag_pkg::SettingQuincunx) != 0;
  localparam int Blend = unjag_pkg::setting(Config, unjag_pkg::SettingBlend);
  localparam int PixelBits = unjag_pkg::PixelBits;
  localparam int ColorBits = 3 * unjag_pkg::LightBits;
  localparam int VelocityBits = unjag_temporal_pkg::VelocityBits;
  localparam int TagBits = unjag_temporal_pkg::TagBits;
  localparam int TrustBits = unjag_temporal_pkg::TrustBits;
  localparam int SpeedClocks = unjag_temporal_pkg::SpeedClocks;
  localparam int WeightClocks = unjag_temporal_pkg::WeightClocks;
  localparam int BilinearClocks = unjag_pkg::DecodeClocks + 1 + 2 * unjag_pkg::mix_clocks(1);
  localparam bit Smaa = unjag_pkg::is_smaa(unjag_pkg::setting(Config, unjag_pkg::SettingFilter));

  logic unused_settings;
  assign unused_settings = ^{settings_i, new_settings_i};

  unjag_pkg::token_t token;
  logic [PixelBits-1:0] pixel;
  logic [MotionBits-1:0] motion;
  logic [ColorBits-1:0] mean_of_four;
  logic spreads_q, nudges_q;
  if (Quincunx) begin : gen_quincunx
    unjag_quincunx #(
        .MaxWidth(MaxWidth), .MotionBits(MotionBits), .Blend(Blend), .MeanClocks(SpeedClocks + WeightClocks - 2)
    ) u_quincunx (
        .clk_i, .rst_ni, .token_i, .pixel_i, .motion_i, .token_o(token), .pixel_o(pixel), .motion_o(motion),
        .mean_o(mean_of_four)
    );
    always_ff @(posedge clk_i) {spreads_q, nudges_q} <= {settings_i.odd_frame, !settings_i.odd_frame};
  end else begin : gen_two_samples
    assign {token, pixel, motion} = {token_i, pixel_i, motion_i};
    assign {mean_of_four, spreads_q, nudges_q} = '0;
  end

  // ---- The pixel's tag, and meanwhile its taps ----

  logic [2*TrustBits-1:0] scales;
  logic [unjag_temporal_pkg::GainBits-1:0] gain;
  if (Smaa) begin : gen_scaled
    unjag_speed_scale #(.Limit(Limit)) u_speed_scale (
        .clk_i, .start_i(new_settings_i), .width_i(settings_i.width), .height_i(settings_i.height),
        .scales_o(scales), .gain_o(gain)
    );
  end else begin : gen_pixels
    assign {scales, gain} = '0;
  end

  logic [TagBits-1:0] speed;
  logic [TrustBits-1:0] calm;
  logic too_fast;
  unjag_speed #(.Limit(Limit), .Smaa(Smaa)) u_speed (
      .clk_i, .velocity_i(motion[VelocityBits-1:0]), .scales_i(scales), .speed_o(speed), .calm_o(calm),
      .too_fast_o(too_fast)
  );
  if (Reject == unjag_pkg::RejectDepth) begin : gen_depth
    logic unused_bits;
    assign unused_bits = ^{speed, motion[VelocityBits+:16-TagBits]};
    unjag_delay #(.Width(TagBits), .Clocks(SpeedClocks)) u_depth (
        .clk_i, .data_i(motion[MotionBits-1-:TagBits]), .data_o(history_o[PixelBits+:TagBits])
    );
  end else begin : gen_speed
    assign history_o[PixelBits+:TagBits] = speed;
  end
  unjag_delay #(.Width(PixelBits), .Clocks(SpeedClocks)) u_pixel (.clk_i, .data_i(pixel), .data_o(history_o[PixelBits-1:0]));

  localparam int FetchClocks = unjag_temporal_pkg::fetch_clocks(Limit);
  unjag_pkg::token_t fetch_token;
  logic [VelocityBits-1:0] velocity;
  logic [4*PixelBits-1:0] taps;
  logic [2*unjag_temporal_pkg::PartBits-1:0] parts;
  logic [unjag_temporal_pkg::TexelBits-1:0] nearest;
  logic fetch_is_usable;
  unjag_token_delay #(.Clocks(SpeedClocks - FetchClocks)) u_fetch_token (.clk_i, .rst_ni, .token_i(token), .token_o(fetch_token));
  unjag_delay #(.Width(VelocityBits), .Clocks(SpeedClocks - FetchClocks)) u_velocity (
      .clk_i, .data_i(motion[VelocityBits-1:0]), .data_o(velocity)
  );
  unjag_history_fetch #(.MaxWidth(MaxWidth), .Limit(Limit), .Outlines(Smaa)) u_fetch (
      .clk_i, .rst_ni, .width_i(settings_i.width), .height_i(settings_i.height), .nudges_i(nudges_q), .write_i,
      .write_first_i, .write_last_i, .texel_i, .token_i(fetch_token), .velocity_i(velocity), .line_read_o,
      .taps_o(taps), .parts_o(parts), .nearest_o(nearest), .usable_o(fetch_is_usable)
  );
  unjag_token_delay #(.Clocks(FetchClocks)) u_history_token (.clk_i, .rst_ni, .token_i(fetch_token), .token_o(history_token_o));

  // ---- The weight, and meanwhile the mean of the two frames ----

  logic [TrustBits-2:0] weight;
  unjag_history_weight #(.Config(Config), .Limit(Limit)) u_weight (
      .clk_i, .threshold_i(settings_i.threshold), .gain_i(gain), .now_i(history_o), .before_i(nearest),
      .calm_i(calm), .usable_i(fetch_is_usable && !too_fast && !history_token_o.keep), .weight_o(weight)
  );

  logic [PixelBits-1:0] waited;
  logic [ColorBits-1:0] fetched, previous, own, own_q, own_q2, own_q3, current_q2, target_q3;
  unjag_bilinear #(.Blend(Blend)) u_bilinear (.clk_i, .taps_i(taps), .parts_i(parts), .lights_o(fetched));
  unjag_delay #(.Width(ColorBits), .Clocks(WeightClocks - unjag_pkg::MeanClocks - BilinearClocks)) u_previous (
      .clk_i, .data_i(fetched), .data_o(previous)
  );
  localparam int WaitClocks = WeightClocks - 3 - unjag_pkg::DecodeClocks;
  if (Smaa) begin : gen_shown
    unjag_shift_ram #(.Width(PixelBits), .Length(SpeedClocks + WaitClocks)) u_waited (
        .clk_i, .rst_ni, .shift_i(1'b1), .data_i(shown_i), .data_o(waited)
    );
  end else begin : gen_unfiltered
    logic unused_shown;
    assign unused_shown = ^shown_i;
    unjag_delay #(.Width(PixelBits), .Clocks(WaitClocks)) u_waited (.clk_i, .data_i(history_o[PixelBits-1:0]), .data_o(waited));
  end
  unjag_decode #(.Blend(Blend)) u_decode (.clk_i, .read_i(1'b1), .levels_i(waited), .lights_o(own));
  always_ff @(posedge clk_i) begin
    {own_q3, own_q2, own_q} <= {own_q2, own_q, own};
    current_q2 <= spreads_q ? mean_of_four : own_q;
  end
  unjag_mean u_target (.clk_i, .a_i(current_q2), .b_i(previous), .means_o(target_q3));

  // ---- uj_mix_in_time. Twice the weight may be 1, which the mix cannot take. ----

  logic [ColorBits-1:0] from_q, to_q, mixed;
  logic [TrustBits-3:0] double_weight_q;
  always_ff @(posedge clk_i) begin
    from_q <= weight[TrustBits-2] ? target_q3 : own_q3;
    {to_q, double_weight_q} <= {target_q3, weight[TrustBits-3:0]};
  end
  unjag_mix #(.Sides(1), .WeightBits(TrustBits - 2)) u_mix (
      .clk_i, .own_i(from_q), .others_i(to_q), .weights_i(double_weight_q), .mixed_o(mixed)
  );
  unjag_encode #(.Blend(Blend)) u_encode (.clk_i, .read_i(1'b1), .lights_i(mixed), .pixel_o);
  unjag_token_delay #(.Clocks(WeightClocks + 1 + unjag_pkg::mix_clocks(1) + unjag_pkg::EncodeClocks)) u_token (
      .clk_i, .rst_ni, .token_i(history_token_o), .token_o
  );

endmodule
