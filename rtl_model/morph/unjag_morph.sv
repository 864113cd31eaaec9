`timescale 1ns / 1ps

// The morphological filters, and what SMAA T2x, S2x and 4x do within a frame: the three passes for each
// sample, and the mean of their light. A pixel that is kept is its first sample as it went in.
module unjag_morph #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),
    localparam int Lanes = unjag_video_pkg::lanes(Config),
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config),
    localparam int PlaneBits = unjag_pkg::plane_port_bits(Config),
    localparam int ResultBits = unjag_video_pkg::result_bits(Config)
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic                                         bypass_i,
    input  logic                                         odd_frame_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [               Lanes-1:0] keeps_i,
    input  logic              [            BeatBits-1:0] pixel_i,
    input  logic              [           PlaneBits-1:0] plane_i,  // the second sample, or the planes that give edges
    output unjag_pkg::token_t                            token_o,
    output logic              [          ResultBits-1:0] pixel_o
);

  localparam int Filter = unjag_pkg::setting(Config, unjag_pkg::SettingFilter);
  localparam int Blend = unjag_pkg::setting(Config, unjag_pkg::SettingBlend);
  localparam int ColorBits = 3 * unjag_pkg::LightBits;
  localparam bit TwoSamples = Filter == unjag_pkg::FilterSmaaS2x || Filter == unjag_pkg::FilterSmaa4x;
  localparam int OriginalBits = ResultBits - BeatBits;

  if (TwoSamples) begin : gen_two_samples
    // The second sample runs this many clocks behind the first. In step, synthesis would merge their
    // addresses and enables, and each would then have to reach twice as much of the chip.
    localparam int Skew = 2;

    unjag_pkg::token_t first_token, second_token, lights_token;
    logic [unjag_pkg::PixelBits-1:0] sample;
    logic [OriginalBits+ColorBits-1:0] first;
    logic [ColorBits-1:0] second, late_first, first_q, second_q, mean;
    unjag_morph_passes #(.Config(Config), .Levels(1'b0), .WithOriginal(OriginalBits != 0)) u_first (
        .plane_i(8'd0), .token_o(first_token), .pixel_o(first), .*
    );
    unjag_token_delay #(.Clocks(Skew)) u_second_token (.clk_i, .rst_ni, .token_i, .token_o(second_token));
    unjag_delay #(.Width(unjag_pkg::PixelBits), .Clocks(Skew)) u_sample (.clk_i, .data_i(plane_i), .data_o(sample));
    unjag_morph_passes #(.Config(Config), .Second(1'b1), .Levels(1'b0)) u_second (
        .token_i(second_token), .pixel_i(sample), .plane_i(8'd0), .token_o(lights_token), .pixel_o(second), .*
    );

    unjag_delay #(.Width(ColorBits), .Clocks(Skew)) u_late_first (.clk_i, .data_i(first[ColorBits-1:0]), .data_o(late_first));
    unjag_in_step #(.Clocks(Skew)) u_in_step (.clk_i, .rst_ni, .early_i(first_token), .late_i(lights_token));
    always_ff @(posedge clk_i) {first_q, second_q} <= {late_first, unjag_pkg::is_kept(lights_token) ? late_first : second};
    unjag_mean u_mean (.clk_i, .a_i(first_q), .b_i(second_q), .means_o(mean));

    logic has_mean;
    unjag_delay #(.Clocks(1 + unjag_pkg::MeanClocks)) u_has_mean (.clk_i, .data_i(unjag_pkg::pixel_with(lights_token, '0)), .data_o(has_mean));
    unjag_encode #(.Blend(Blend)) u_encode (.clk_i, .read_i(has_mean), .lights_i(mean), .pixel_o(pixel_o[unjag_pkg::PixelBits-1:0]));

    localparam int OutClocks = 1 + unjag_pkg::MeanClocks + unjag_pkg::EncodeClocks;
    unjag_token_delay #(.Clocks(OutClocks)) u_token (.clk_i, .rst_ni, .token_i(lights_token), .token_o);
    if (OriginalBits != 0) begin : gen_original
      unjag_shift_ram #(.Width(OriginalBits), .Length(Skew + OutClocks)) u_original (
          .clk_i, .rst_ni, .shift_i(1'b1), .data_i(first[ColorBits+:OriginalBits]), .data_o(pixel_o[ResultBits-1-:OriginalBits])
      );
    end
  end else begin : gen_one_sample
    unjag_morph_passes #(.Config(Config), .PlaneBits(PlaneBits), .WithOriginal(OriginalBits != 0)) u_passes (.*);
  end

endmodule
