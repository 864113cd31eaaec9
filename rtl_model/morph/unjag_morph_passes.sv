`timescale 1ns / 1ps

// The three passes of a morphological filter, for one sample of each pixel: edges, shares and blend.
// The filter picks the rules, as uj_rules_of does. The output is ReachY + 2 lines late.
module unjag_morph_passes #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),
    parameter bit Second = 1'b0,  // of the two samples that SMAA S2x and 4x have
    parameter int PlaneBits = 8,  // unjag_edge_detector's
    parameter bit Levels = 1'b1,  // or pixel_o is three lights, for more to be mixed in
    parameter bit WithOriginal = 1'b0,  // pixel_o has the pixel as it went in above that
    localparam int Lanes = unjag_video_pkg::lanes(Config),
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config),
    localparam int OutBits = (Levels ? BeatBits : 3 * unjag_pkg::LightBits) + (WithOriginal ? unjag_pkg::PixelBits : 0)
) (
    input  logic                                           clk_i,
    input  logic                                           rst_ni,
    input  logic              [  unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic                                           bypass_i,
    input  logic                                           odd_frame_i,
    input  unjag_pkg::token_t                              token_i,
    input  logic              [                 Lanes-1:0] keeps_i,
    input  logic              [              BeatBits-1:0] pixel_i,
    input  logic              [             PlaneBits-1:0] plane_i,
    output unjag_pkg::token_t                              token_o,
    output logic              [               OutBits-1:0] pixel_o
);

  localparam int Filter = unjag_pkg::setting(Config, unjag_pkg::SettingFilter);
  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int ReachY = unjag_pkg::setting(Config, unjag_pkg::SettingReachY);
  localparam int DiagonalReach = unjag_pkg::setting(Config, unjag_pkg::SettingDiagonalReach);
  localparam int Blend = unjag_pkg::setting(Config, unjag_pkg::SettingBlend);
  localparam bit Smaa = unjag_pkg::is_smaa(Filter);
  localparam bit Spuaa = Filter == unjag_pkg::FilterSpuaa;
  localparam bit Biri = Filter == unjag_pkg::FilterMlaaBiri;
  localparam bit Shapes = Filter == unjag_pkg::FilterMlaa || Filter == unjag_pkg::FilterMlaaEdge;
  localparam int Ends =
      Shapes ? unjag_morph_pkg::EndsShapes : Spuaa || Biri ? unjag_morph_pkg::EndsEach : unjag_morph_pkg::EndsTuned;
  localparam int Rule =
      Smaa ? unjag_morph_pkg::StrongerAxis :
      Spuaa ? unjag_morph_pkg::LongestRun :
      Biri ? unjag_morph_pkg::AllSides :
      Filter == unjag_pkg::FilterMlaa ? unjag_morph_pkg::LongerAxis :
      Filter == unjag_pkg::FilterMlaaEdge ? unjag_morph_pkg::TwoPasses : unjag_morph_pkg::Cubed;
  localparam unjag_pkg::config_t SharesConfig =
      unjag_pkg::with_setting(Config, unjag_pkg::SettingDiagonalReach, unjag_morph_pkg::useful_reach(DiagonalReach, ReachY));

  unjag_pkg::token_t edges_token, solved_token, shares_token;
  logic [Lanes*unjag_morph_pkg::EdgesBits-1:0] edges, solved_edges;
  logic [Lanes*unjag_morph_pkg::GainsBits-1:0] gains;
  logic [Lanes*unjag_morph_pkg::SumBits-1:0] sum;
  logic [BeatBits-1:0] early_pixel;
  logic early;
  unjag_edge_detector #(.Config(Config)) u_edges (
      .clk_i, .rst_ni, .threshold_i, .bypass_i, .token_i, .pixel_i, .plane_i, .token_o(edges_token), .edges_o(edges),
      .sum_o(sum), .early_o(early), .early_pixel_o(early_pixel)
  );

  if (unjag_pkg::setting(Config, unjag_pkg::SettingSolvedHeights) != 0) begin : gen_heights
    unjag_heights #(.Lanes(Lanes), .MaxWidth(MaxWidth)) u_heights (
        .clk_i, .rst_ni, .token_i(edges_token), .edges_i(edges), .sum_i(sum), .token_o(solved_token),
        .edges_o(solved_edges), .gains_o(gains)
    );
  end else begin : gen_halves
    logic unused_sum;
    assign {solved_token, solved_edges, gains, unused_sum} = {edges_token, edges, {Lanes{8'd0}}, ^sum};
  end

  logic [Lanes*unjag_morph_pkg::SharesBits-1:0] shares;
  logic [Lanes*unjag_morph_pkg::LengthsBits-1:0] lengths;
  unjag_area_shares #(
      .Config(SharesConfig), .Ends(Ends), .StopsAtCrossings(Smaa || Spuaa), .RoundsShortU(Smaa),
      .Lengths(Rule == unjag_morph_pkg::LongerAxis || Rule == unjag_morph_pkg::LongestRun), .Second(Second)
  ) u_shares (
      .clk_i, .rst_ni, .odd_frame_i, .token_i(solved_token), .edges_i(solved_edges), .gains_i(gains),
      .token_o(shares_token), .shares_o(shares), .lengths_o(lengths)
  );

  unjag_morph_blend #(
      .Format(Config), .MaxWidth(MaxWidth), .Rule(Rule), .Blend(Blend), .Lead(ReachY), .Levels(Levels),
      .WithOriginal(WithOriginal)
  ) u_blend (
      .clk_i, .rst_ni, .enters_i(token_i.pixel), .keeps_i, .put_i(early), .pixel_i(early_pixel), .token_i(shares_token),
      .shares_i(shares), .lengths_i(lengths), .token_o, .pixel_o
  );

endmodule
