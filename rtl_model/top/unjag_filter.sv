`timescale 1ns / 1ps

// From tokens to filtered pixels, for every kind of port: the regions to keep, the filter, and the crop.
//
// A temporal filter's regions are only marked, by keep in the tokens that come out, since its history
// needs those pixels filtered too.
module unjag_filter #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),
    parameter int Masked = 0,  // or mask_i is not read
    localparam int Lanes = unjag_video_pkg::lanes(Config),
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config),
    localparam int PlaneBits = unjag_pkg::plane_port_bits(Config),
    localparam int ResultBits = unjag_video_pkg::result_bits(Config)
) (
    input  logic                                            clk_i,
    input  logic                                            rst_ni,
    input  unjag_pkg::settings_t                            settings_i,
    input  unjag_pkg::token_t                               token_i,
    input  logic                 [               Lanes-1:0] mask_i,
    input  logic                 [            BeatBits-1:0] pixel_i,
    input  logic                 [           PlaneBits-1:0] plane_i,
    output unjag_pkg::token_t                               token_o,
    output logic                 [          ResultBits-1:0] pixel_o
);

  localparam int DelayLines = unjag_pkg::latency_lines(Config);
  localparam bit Temporal = unjag_pkg::is_temporal(unjag_pkg::setting(Config, unjag_pkg::SettingFilter));

  if (Masked != 0 && Masked != 1) begin : gen_bad_masked
    $error("unjag: Masked must be 0 or 1");
  end

  unjag_pkg::token_t token, filtered_token, marked_token;
  logic [Lanes-1:0] keeps;
  logic [BeatBits-1:0] pixel;
  logic [PlaneBits-1:0] plane;
  unjag_keep_region #(
      .Width(BeatBits + PlaneBits), .Lanes(Lanes), .DelayLines(DelayLines),
      .MaxWidth(unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth)), .Masked(Masked != 0), .Aside(Temporal)
  ) u_keep (
      .clk_i, .rst_ni, .settings_i, .token_i, .mask_i, .data_i({pixel_i, plane_i}), .token_o(token), .keeps_o(keeps),
      .data_o({pixel, plane})
  );

  unjag_dispatch #(.Config(Config)) u_dispatch (
      .clk_i, .rst_ni, .width_i(settings_i.width), .height_i(settings_i.height), .threshold_i(settings_i.threshold),
      .bypass_i(settings_i.bypass), .odd_frame_i(settings_i.odd_frame), .token_i(token), .keeps_i(keeps), .pixel_i(pixel),
      .plane_i(plane), .token_o(filtered_token), .pixel_o
  );

  always_comb begin
    marked_token = filtered_token;
    if (Temporal) marked_token.keep = filtered_token.side[0];
  end
  unjag_crop #(.DelayLines(DelayLines)) u_crop (.clk_i, .token_i(marked_token), .token_o);

endmodule
