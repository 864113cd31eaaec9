`timescale 1ns / 1ps

// Checks the parameters, and instantiates the filter's module.
//
// That module has the one parameter Config, and as many of these ports as it needs, by the same names.
// A token comes out for each that goes in, with the pixels unjag_pkg::latency_lines above it. The frame's
// settings change as its first token goes in.
module unjag_dispatch #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),
    localparam int Lanes = unjag_video_pkg::lanes(Config),
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config),
    localparam int PlaneBits = unjag_pkg::plane_port_bits(Config),
    localparam int ResultBits = unjag_video_pkg::result_bits(Config)
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [ unjag_pkg::SizeBits-1:0] width_i,
    input  logic              [ unjag_pkg::SizeBits-1:0] height_i,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic                                         bypass_i,  // a hint: every token of the frame says keep
    input  logic                                         odd_frame_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [               Lanes-1:0] keeps_i,   // the token's keep, for each lane
    input  logic              [            BeatBits-1:0] pixel_i,
    input  logic              [           PlaneBits-1:0] plane_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [          ResultBits-1:0] pixel_o
);

  localparam int Filter = unjag_pkg::setting(Config, unjag_pkg::SettingFilter);
  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int Edges = unjag_pkg::setting(Config, unjag_pkg::SettingEdges);
  localparam int Predication = unjag_pkg::setting(Config, unjag_pkg::SettingPredication);
  localparam bit FindsEdges = unjag_pkg::has_setting(Filter, unjag_pkg::SettingEdges);
  localparam unjag_pkg::config_t Own = unjag_pkg::own_settings(Config);

  logic unused_inputs, unused_check;
  assign unused_inputs = ^{clk_i, rst_ni, width_i, height_i, threshold_i, bypass_i, odd_frame_i, keeps_i, plane_i};
  unjag_format_check #(.Config(Config)) u_check (.unused_o(unused_check));

  // Whether the filter has that setting, with a value outside the range or other than those in the set.
  function automatic bit outside(input int which, input int least, input int most);
    outside = unjag_pkg::has_setting(Filter, which) &&
              (unjag_pkg::setting(Config, which) < least || unjag_pkg::setting(Config, which) > most);
  endfunction

  function automatic bit not_in(input int which, input logic [63:0] set);
    not_in = unjag_pkg::has_setting(Filter, which) && (set >> unjag_pkg::setting(Config, which) & 64'd1) == '0;
  endfunction

  if (MaxWidth < unjag_pkg::LeastSize || MaxWidth >= 1 << unjag_pkg::SizeBits) begin : gen_bad_max_width
    $error("unjag: MaxWidth must be 16 to 65535");
  end
  if (FindsEdges && !unjag_pkg::takes_sources(Filter, Edges, unjag_pkg::PredicationOff)) begin : gen_bad_sources
    $error("unjag: Edges must be at most one source of colour, plus planes that this filter can read");
  end else if (FindsEdges && !unjag_pkg::takes_sources(Filter, Edges, Predication)) begin : gen_bad_sources
    $error("unjag: Predication needs edges of colour, and a filter that has it");
  end
  // BEGIN GENERATED rtl_limits
  if (outside(unjag_pkg::SettingReachX, 1, 64)) begin : gen_bad_reach_x
    $error("unjag: ReachX must be 1 to 64");
  end
  if (outside(unjag_pkg::SettingReachY, 1, 64)) begin : gen_bad_reach_y
    $error("unjag: ReachY must be 1 to 64");
  end
  if (outside(unjag_pkg::SettingDiagonalReach, 0, 16)) begin : gen_bad_diagonal_reach
    $error("unjag: DiagonalReach must be 0 to 16");
  end
  if (not_in(unjag_pkg::SettingBlend, 64'h3)) begin : gen_bad_blend
    $error("unjag: Blend must be 0 (linear) or 1 (gamma)");
  end
  if (outside(unjag_pkg::SettingThresholdMin, 0, 65536)) begin : gen_bad_threshold_min
    $error("unjag: ThresholdMin must be 0 to 65536 for 0 to 1");
  end
  if (not_in(unjag_pkg::SettingSearch, 64'h8020001400)) begin : gen_bad_search
    $error("unjag: Search must be 10, 12, 29 or 39");
  end
  if (outside(unjag_pkg::SettingSubpixel, 0, 65536)) begin : gen_bad_subpixel
    $error("unjag: Subpixel must be 0 to 65536 for 0 to 1");
  end
  if (not_in(unjag_pkg::SettingSharpness, 64'h114)) begin : gen_bad_sharpness
    $error("unjag: Sharpness must be 2, 4 or 8");
  end
  if (outside(unjag_pkg::SettingGain, 1, 8)) begin : gen_bad_gain
    $error("unjag: Gain must be 1 to 8");
  end
  if (outside(unjag_pkg::SettingLongThreshold, 0, 65536)) begin : gen_bad_long_threshold
    $error("unjag: LongThreshold must be 0 to 65536 for 0 to 1");
  end
  if (outside(unjag_pkg::SettingDepthThreshold, 1, 65536)) begin : gen_bad_depth_threshold
    $error("unjag: DepthThreshold must be 1 to 65536 for up to 1");
  end
  if (outside(unjag_pkg::SettingNormalThreshold, 1, 65536)) begin : gen_bad_normal_threshold
    $error("unjag: NormalThreshold must be 1 to 65536 for up to 1");
  end
  if (not_in(unjag_pkg::SettingPredication, 64'hf)) begin : gen_bad_predication
    $error("unjag: Predication must be 0 (off), 1 (steps), 2 (relative) or 3 (strength)");
  end
  if (outside(unjag_pkg::SettingPredicateThreshold, 1, 65536)) begin : gen_bad_predicate_threshold
    $error("unjag: PredicateThreshold must be 1 to 65536 for up to 1");
  end
  if (outside(unjag_pkg::SettingPredicationScale, 65536, 327680)) begin : gen_bad_predication_scale
    $error("unjag: PredicationScale must be 65536 to 327680 for 1 to 5");
  end
  if (outside(unjag_pkg::SettingPredicationStrength, 0, 65536)) begin : gen_bad_predication_strength
    $error("unjag: PredicationStrength must be 0 to 65536 for 0 to 1");
  end
  if (not_in(unjag_pkg::SettingMetric, 64'hf)) begin : gen_bad_metric
    $error("unjag: Metric must be 0 (normal), 1 (depth), 2 (plane) or 3 (id)");
  end
  if (outside(unjag_pkg::SettingFalloff, 1, 255)) begin : gen_bad_falloff
    $error("unjag: Falloff must be 1 to 255");
  end
  if (outside(unjag_pkg::SettingDepthGain, 1, 255)) begin : gen_bad_depth_gain
    $error("unjag: DepthGain must be 1 to 255");
  end
  if (outside(unjag_pkg::SettingViewTangent, 1, 131072)) begin : gen_bad_view_tangent
    $error("unjag: ViewTangent must be 1 to 131072 for up to 2");
  end
  if (outside(unjag_pkg::SettingNearDepth, 0, 65536)) begin : gen_bad_near_depth
    $error("unjag: NearDepth must be 0 to 65536 for 0 to 1");
  end
  if (not_in(unjag_pkg::SettingSamples, 64'h110)) begin : gen_bad_samples
    $error("unjag: Samples must be 4 or 8");
  end
  if (outside(unjag_pkg::SettingResidual, 0, 65536)) begin : gen_bad_residual
    $error("unjag: Residual must be 0 to 65536 for 0 to 1");
  end
  if (outside(unjag_pkg::SettingMotionLimit, 1, 16)) begin : gen_bad_motion_limit
    $error("unjag: MotionLimit must be 1 to 16");
  end
  if (not_in(unjag_pkg::SettingReject, 64'h7)) begin : gen_bad_reject
    $error("unjag: Reject must be 0 (speed), 1 (depth) or 2 (color)");
  end
  if (outside(unjag_pkg::SettingSpeedGain, 0, 1048576)) begin : gen_bad_speed_gain
    $error("unjag: SpeedGain must be 0 to 1048576 for 0 to 16");
  end
  // END GENERATED

  case (Filter)
    // BEGIN GENERATED rtl_dispatch
    unjag_pkg::FilterBypass, unjag_pkg::FilterTaa: begin : gen_bypass
      unjag_bypass #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterSmaa, unjag_pkg::FilterMlaa, unjag_pkg::FilterMlaaJimenez, unjag_pkg::FilterMlaaBiri,
    unjag_pkg::FilterMlaaEdge, unjag_pkg::FilterMlaaHybrid, unjag_pkg::FilterSpuaa, unjag_pkg::FilterSmaaT2x,
    unjag_pkg::FilterSmaaS2x, unjag_pkg::FilterSmaa4x: begin : gen_morph
      unjag_morph #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterFxaa: begin : gen_fxaa
      unjag_fxaa #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterFxaaConsole: begin : gen_console
      unjag_console #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterDlaa: begin : gen_dlaa
      unjag_dlaa #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterDeaa, unjag_pkg::FilterGbaa: begin : gen_geometry
      unjag_geometry #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterSraa: begin : gen_sraa
      unjag_sraa #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterDirectional: begin : gen_directional
      unjag_directional #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterLutaa, unjag_pkg::FilterLutaaUi: begin : gen_lutaa
      unjag_lutaa #(.Config(Own)) u_filter (.*);
    end
    unjag_pkg::FilterLutaa3x3: begin : gen_lutaa_3x3
      unjag_lutaa_3x3 #(.Config(Own)) u_filter (.*);
    end
    // END GENERATED
    default: begin : gen_bad_filter
      $error("unjag: Filter must be one of unjag_pkg::Filter*");
    end
  endcase

endmodule
