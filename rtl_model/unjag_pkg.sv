`timescale 1ns / 1ps

// Constants and types that every core shares. The number formats are those of
// c_stream/kernels/fixed.h.
package unjag_pkg;
  // No one top uses every constant.
  // verilator lint_off UNUSEDPARAM

  // Values of the parameters that choose, as in unjag.h.
  // BEGIN GENERATED rtl_constants
  localparam int FilterBypass = 0;
  localparam int FilterSmaa = 1;
  localparam int FilterMlaa = 2;
  localparam int FilterMlaaJimenez = 3;
  localparam int FilterMlaaBiri = 4;
  localparam int FilterMlaaEdge = 5;
  localparam int FilterMlaaHybrid = 6;
  localparam int FilterSpuaa = 7;
  localparam int FilterFxaa = 8;
  localparam int FilterFxaaConsole = 9;
  localparam int FilterDlaa = 10;
  localparam int FilterDeaa = 11;
  localparam int FilterGbaa = 12;
  localparam int FilterSraa = 13;
  localparam int FilterDirectional = 14;
  localparam int FilterTaa = 15;
  localparam int FilterSmaaT2x = 16;
  localparam int FilterSmaaS2x = 17;
  localparam int FilterSmaa4x = 18;
  localparam int FilterLutaa = 19;
  localparam int FilterLutaa3x3 = 20;
  localparam int FilterLutaaUi = 21;
  localparam int EdgesColor = 1;
  localparam int EdgesLuma = 2;
  localparam int EdgesRelative = 4;
  localparam int EdgesLab = 8;
  localparam int EdgesLinear = 16;
  localparam int EdgesDepth = 32;
  localparam int EdgesNormal = 64;
  localparam int EdgesId = 128;
  localparam int BlendLinear = 0;
  localparam int BlendGamma = 1;
  localparam int PredicationOff = 0;
  localparam int PredicationSteps = 1;
  localparam int PredicationRelative = 2;
  localparam int PredicationByStrength = 3;
  localparam int MetricNormal = 0;
  localparam int MetricDepth = 1;
  localparam int MetricPlane = 2;
  localparam int MetricId = 3;
  localparam int RejectSpeed = 0;
  localparam int RejectDepth = 1;
  localparam int RejectColor = 2;

  localparam int Filters = 22;
  localparam int LeastSize = 16;  // of width and height
  // END GENERATED
  localparam int ColorEdges = EdgesColor | EdgesLuma | EdgesRelative | EdgesLab | EdgesLinear;  // those that need no plane
  localparam int ColorSpaceRgb = 0;
  localparam int ColorSpaceYcbcr444 = 1;
  localparam int ColorSpaceYcbcr422 = 2;
  localparam int SizeBits = 16;
  localparam int LevelBits = 8;
  localparam int DeltaBits = 12;
  localparam int LightBits = 15;

  // A pixel of 8-bit RGB is laid out as TDATA is. These are the channels' places, in levels.
  localparam int Green = 0;
  localparam int Blue = 1;
  localparam int Red = 2;
  localparam int PixelBits = 3 * LevelBits;

  // The coefficients of Rec. 601 luma, in Q0.12.
  localparam int Red601 = 1225;
  localparam int Green601 = 2404;
  localparam int Blue601 = 467;

  // The sideband that travels down a pipeline beside the data. No stage can stall: arithmetic runs on
  // every clock, and windows shift on every step. Between lines there are steps without pixels, which
  // flush the end of a line out of the windows. So a stage's latency is some clocks and some steps,
  // and two branches that have the same of each stay aligned, as unjag_in_step asserts.
  typedef struct packed {
    logic step;
    logic pixel;  // implies step; the flags below mean something only with it
    logic first;  // of its line
    logic last;   // of its line
    logic top;    // in the frame's first line
    logic past;   // in a line after the frame's last, which only drains the line buffers
    logic keep;   // all that comes out with this token is to be left unfiltered
    logic [2:0] side;  // on every step: the parallel port's DE and syncs; in a temporal core, bit 0 marks a kept pixel
  } token_t;

  localparam int TokenBits = 10;

  // Whether a token has a pixel and all of {first, last, top, past, keep} that are asked for. Yosys 0.23
  // cannot select a field of a function's argument.
  function automatic logic pixel_with(input token_t token, input logic [4:0] flags);
    pixel_with = (token & {2'b01, flags, 3'b000}) == {2'b01, flags, 3'b000};
  endfunction

  function automatic logic starts_line(input token_t token);
    starts_line = pixel_with(token, 5'b10000);
  endfunction

  function automatic logic ends_line(input token_t token);
    ends_line = pixel_with(token, 5'b01000);
  endfunction

  function automatic logic starts_frame(input token_t token);
    starts_frame = pixel_with(token, 5'b10100);
  endfunction

  function automatic logic is_kept(input token_t token);
    is_kept = pixel_with(token, 5'b00001);
  endfunction

  function automatic logic ends_top_line(input token_t token);
    ends_top_line = pixel_with(token, 5'b01100);
  endfunction

  // What may change from frame to frame.
  typedef struct packed {
    logic [SizeBits-1:0]  width;
    logic [SizeBits-1:0]  height;
    logic [DeltaBits-1:0] threshold;
    logic                 bypass;
    logic [SizeBits-1:0]  keep_left;
    logic [SizeBits-1:0]  keep_top;
    logic [SizeBits-1:0]  keep_right;
    logic [SizeBits-1:0]  keep_bottom;
    logic                 odd_frame;
    logic                 resets_history;
  } settings_t;

  localparam int SettingsBits = 6 * SizeBits + DeltaBits + 3;

  // Bits of faults_o.
  localparam int FaultShortLine = 0;
  localparam int FaultLongLine = 1;
  localparam int FaultShortFrame = 2;
  localparam int FaultLongFrame = 3;
  localparam int FaultSize = 4;
  localparam int FaultBlanking = 5;
  localparam int FaultPlane = 5;  // no top can have both
  localparam int FaultBits = 6;

  // How unjag_neighbor_blend mixes.
  localparam int OneAxis = 0;  // with two neighbours, on the axis that comes with the weights
  localparam int BothAxes = 1;  // with all four at once
  localparam int AxesInTurn = 2;  // vertically, and then those results horizontally

  // uj_encode_index. The lowest bits are below its finest step.
  function automatic logic [10:0] encode_index(input logic [LightBits-1:0] light);
    encode_index = light[14:12] == '0 ? {1'b0, 10'(light >> 2)} : {1'b1, light[14:5]};
  endfunction

  // ---- Latencies of the shared modules, in clocks. Each one's header names its own. ----

  localparam int RamClocks = 2;
  localparam int ColumnClocks = RamClocks + 1;  // of unjag_line_buffer_ram
  localparam int ClampedClocks = ColumnClocks + 2;  // of unjag_clamped_line_buffer
  localparam int WindowClocks = 1;
  localparam int AbsDiffClocks = 2;
  localparam int SumOfThreeClocks = 2;
  localparam int MultiplierClocks = 2;
  localparam int ProductClocks = 4;
  localparam int SquaredDistanceClocks = AbsDiffClocks + MultiplierClocks + 1 + SumOfThreeClocks;
  localparam int LumaClocks = MultiplierClocks + 2;
  localparam int DecodeClocks = RamClocks;
  localparam int EncodeClocks = RamClocks + 1;
  localparam int ColumnLagClocks = 1 + WindowClocks;  // from unjag_neighbor_blend's weights to its column, beside a step
  localparam int MeanClocks = 1;
  localparam int MixClocks = 5;  // and one for each side
  localparam int MaxPipelineClocks = 224;  // of any filter, steps included: what the FIFO absorbs

  function automatic int line_buffer_clocks(input bit clear);
    line_buffer_clocks = ColumnClocks + (clear ? 1 : 0);
  endfunction

  function automatic int max_clocks(input int count);
    max_clocks = $clog2(count);
  endfunction

  function automatic int mix_clocks(input int sides);
    mix_clocks = MixClocks + sides;
  endfunction

  function automatic int shift_add_mix_clocks(input bit pipelined);
    shift_add_mix_clocks = pipelined ? 8 : 3;
  endfunction

  // ---- The bundle of parameters, which a released module packs and hands down: an int for each ----

  // BEGIN GENERATED rtl_settings
  localparam int SettingFilter = 0, SettingMaxWidth = 1, SettingEdges = 2, SettingLocalContrast = 3, SettingReachX = 4,
                 SettingReachY = 5, SettingDiagonalReach = 6, SettingCorners = 7, SettingBlend = 8, SettingThresholdMin = 9,
                 SettingSplitting = 10, SettingSolvedHeights = 11, SettingSearch = 12, SettingSubpixel = 13, SettingSharpness = 14,
                 SettingDetail = 15, SettingSoft = 16, SettingGain = 17, SettingLongEdges = 18, SettingLongThreshold = 19,
                 SettingPacked = 20, SettingDepthThreshold = 21, SettingRelativeDepth = 22, SettingNormalThreshold = 23,
                 SettingPredication = 24, SettingPredicateThreshold = 25, SettingPredicationScale = 26,
                 SettingPredicationStrength = 27, SettingMetric = 28, SettingFalloff = 29, SettingDepthGain = 30,
                 SettingGaussian = 31, SettingViewTangent = 32, SettingNearDepth = 33, SettingSamples = 34, SettingResidual = 35,
                 SettingMotionLimit = 36, SettingReject = 37, SettingSpeedGain = 38, SettingQuincunx = 39;
  localparam int Settings = 40;
  // END GENERATED
  localparam int SettingMoreLanes = Settings, SettingMoreBits = Settings + 1, SettingColorSpace = Settings + 2;  // unjag_video_pkg's
  typedef logic [32*(Settings+3)-1:0] config_t;

  function automatic int setting(input config_t cfg, input int which);
    setting = cfg[32*which+:32];
  endfunction

  function automatic config_t with_setting(input config_t cfg, input int which, input int value);
    with_setting = cfg;
    with_setting[32*which+:32] = value;
  endfunction

  // A bundle of that one setting, with 0 for the rest. Several are joined by |.
  function automatic config_t pack(input int which, input int value);
    pack = with_setting('0, which, value);
  endfunction

  // ---- What description/ says of each filter ----

  // BEGIN GENERATED rtl_filters
  function automatic int default_setting(input int filter, input int which);
    case (which)
      SettingFilter: default_setting = filter;
      SettingMaxWidth: default_setting = 1920;
      SettingEdges: default_setting = filter == FilterSmaa ? EdgesColor : filter == FilterMlaaBiri ? EdgesLab :
          filter == FilterMlaaEdge ? EdgesRelative : filter == FilterMlaaHybrid ? EdgesLinear :
          filter == FilterSmaaT2x ? EdgesColor : filter == FilterSmaaS2x ? EdgesColor : filter == FilterSmaa4x ? EdgesColor :
          EdgesLuma;
      SettingLocalContrast: default_setting = filter == FilterSmaa ? 1 : filter == FilterSmaaT2x ? 1 : filter == FilterSmaaS2x ? 1 :
          filter == FilterSmaa4x ? 1 : 0;
      SettingReachX: default_setting = filter == FilterMlaaJimenez ? 16 : filter == FilterSpuaa ? 63 : 32;
      SettingReachY: default_setting = 16;
      SettingDiagonalReach: default_setting = 8;
      SettingCorners: default_setting = 1;
      SettingThresholdMin: default_setting = filter == FilterFxaa ? 5459 : filter == FilterFxaaConsole ? 3277 : 4096;
      SettingSplitting: default_setting = filter == FilterMlaaEdge ? 1 : 0;
      SettingSolvedHeights: default_setting = filter == FilterMlaaEdge ? 1 : 0;
      SettingSearch: default_setting = 12;
      SettingSubpixel: default_setting = 49152;
      SettingSharpness: default_setting = 8;
      SettingGain: default_setting = 3;
      SettingLongEdges: default_setting = 1;
      SettingLongThreshold: default_setting = 13107;
      SettingDepthThreshold: default_setting = 655;
      SettingNormalThreshold: default_setting = 6554;
      SettingPredicateThreshold: default_setting = 655;
      SettingPredicationScale: default_setting = 131072;
      SettingPredicationStrength: default_setting = 26214;
      SettingFalloff: default_setting = 128;
      SettingDepthGain: default_setting = 16;
      SettingViewTangent: default_setting = 37837;
      SettingSamples: default_setting = 4;
      SettingResidual: default_setting = 15729;
      SettingMotionLimit: default_setting = 8;
      SettingSpeedGain: default_setting = 65536;
      default: default_setting = 0;
    endcase
  endfunction

  function automatic int default_threshold(input int filter);  // in 4080ths
    case (filter)
      FilterMlaaEdge: default_threshold = 1530;
      FilterMlaaHybrid: default_threshold = 1020;
      FilterFxaa: default_threshold = 677;
      FilterFxaaConsole: default_threshold = 510;
      FilterDeaa: default_threshold = 82;
      FilterSraa: default_threshold = 122;
      FilterDirectional: default_threshold = 204;
      default: default_threshold = 408;
    endcase
  endfunction

  // Bit n says whether the filter has setting n.
  function automatic logic [63:0] settings_of(input int filter);
    case (filter)
      FilterSmaa: settings_of = 64'hf6007ff;
      FilterMlaa: settings_of = 64'he00f3f;
      FilterMlaaJimenez, FilterMlaaHybrid: settings_of = 64'he0073f;
      FilterMlaaBiri: settings_of = 64'h60073f;
      FilterMlaaEdge: settings_of = 64'hf000f3f;
      FilterSpuaa: settings_of = 64'h73f;
      FilterFxaa: settings_of = 64'h3203;
      FilterFxaaConsole: settings_of = 64'hc203;
      FilterDlaa: settings_of = 64'hf0003;
      FilterDeaa: settings_of = 64'h100103;
      FilterGbaa, FilterLutaaUi: settings_of = 64'h103;
      FilterSraa: settings_of = 64'h3f0000103;
      FilterDirectional: settings_of = 64'hc00000103;
      FilterTaa: settings_of = 64'hf000000103;
      FilterSmaaT2x, FilterSmaa4x: settings_of = 64'h10000003ff;
      FilterSmaaS2x: settings_of = 64'h3ff;
      default: settings_of = 64'h3;
    endcase
  endfunction

  // The lines by which the output follows the input.
  function automatic int latency_lines(input config_t cfg);
    case (setting(cfg, SettingFilter))
      FilterSmaa, FilterMlaa, FilterMlaaJimenez, FilterMlaaBiri, FilterMlaaEdge, FilterMlaaHybrid, FilterSpuaa, FilterSmaaT2x,
      FilterSmaaS2x, FilterSmaa4x: latency_lines = setting(cfg, SettingReachY) + 2;
      FilterFxaa:
        latency_lines = setting(cfg, SettingSearch) == 10 ? 5 : setting(cfg, SettingSearch) == 12 ? 9 : setting(cfg, SettingSearch) == 29 ? 23 : 19;
      FilterFxaaConsole: latency_lines = 4;
      FilterDlaa: latency_lines = setting(cfg, SettingLongEdges) != 0 ? 9 : 2;
      FilterDeaa, FilterGbaa, FilterSraa, FilterDirectional, FilterLutaa3x3: latency_lines = 1;
      FilterTaa: latency_lines = 1'b1 ? 0 : setting(cfg, SettingMotionLimit);
      FilterLutaa, FilterLutaaUi: latency_lines = 10;
      default: latency_lines = 0;
    endcase
  endfunction

  // Of a word on the planes' stream, or 0 if it reads none.
  function automatic int plane_stream_bits(input config_t cfg);
    case (setting(cfg, SettingFilter))
      FilterSmaa, FilterMlaa, FilterMlaaJimenez, FilterMlaaBiri, FilterMlaaEdge, FilterMlaaHybrid:
        plane_stream_bits = ((setting(cfg, SettingEdges) & EdgesDepth) != 0 ? 16 : 0) + ((setting(cfg, SettingEdges) & EdgesNormal) != 0 ? 24 : 0) + ((setting(cfg, SettingEdges) & EdgesId) != 0 ? 8 : 0) + (setting(cfg, SettingPredication) != PredicationOff ? 8 : 0);
      FilterDeaa: plane_stream_bits = 32 - (setting(cfg, SettingPacked) != 0 ? 32 - 8 * 1 : 0);
      FilterGbaa: plane_stream_bits = 16;
      FilterSraa:
        plane_stream_bits = setting(cfg, SettingMetric) == MetricId ? 32 : 64 + (setting(cfg, SettingMetric) == MetricDepth ? 0 : 96);
      FilterDirectional: plane_stream_bits = setting(cfg, SettingSamples) == 8 ? 168 : 72;
      FilterTaa: plane_stream_bits = 0 + (setting(cfg, SettingReject) == RejectDepth ? 0 : 0);
      FilterSmaaS2x, FilterSmaa4x: plane_stream_bits = 24;
      default: plane_stream_bits = 0;
    endcase
  endfunction

  // Of a word on the temporal core's stream of motion.
  function automatic int motion_stream_bits(input config_t cfg);
    case (setting(cfg, SettingFilter))
      FilterTaa: motion_stream_bits = 32 + (setting(cfg, SettingReject) == RejectDepth ? 16 : 0);
      FilterSmaaT2x, FilterSmaa4x: motion_stream_bits = 32;
      default: motion_stream_bits = 0;
    endcase
  endfunction

  function automatic bit is_temporal(input int filter);
    is_temporal = filter == FilterTaa || filter == FilterSmaaT2x || filter == FilterSmaa4x;
  endfunction

  function automatic bit is_mlaa(input int filter);
    is_mlaa = filter == FilterMlaa || filter == FilterMlaaJimenez || filter == FilterMlaaBiri || filter == FilterMlaaEdge ||
        filter == FilterMlaaHybrid || filter == FilterSpuaa;
  endfunction

  function automatic bit is_morphological(input int filter);
    is_morphological = filter == FilterSmaa || filter == FilterMlaa || filter == FilterMlaaJimenez || filter == FilterMlaaBiri ||
        filter == FilterMlaaEdge || filter == FilterMlaaHybrid || filter == FilterSpuaa;
  endfunction

  function automatic bit is_deep(input int filter);
    is_deep = filter == FilterBypass || filter == FilterSmaa || filter == FilterMlaa || filter == FilterMlaaJimenez ||
        filter == FilterMlaaBiri || filter == FilterMlaaEdge || filter == FilterMlaaHybrid || filter == FilterSpuaa ||
        filter == FilterLutaa || filter == FilterLutaa3x3 || filter == FilterLutaaUi;
  endfunction

  function automatic bit is_shifted(input int filter);
    is_shifted = filter == FilterSmaaT2x || filter == FilterSmaaS2x || filter == FilterSmaa4x;
  endfunction

  function automatic bit is_smaa(input int filter);
    is_smaa = filter == FilterSmaa || filter == FilterSmaaT2x || filter == FilterSmaaS2x || filter == FilterSmaa4x;
  endfunction
  // END GENERATED

  function automatic bit has_setting(input int filter, input int which);
    has_setting = (settings_of(filter) >> which & 64'd1) != '0;
  endfunction

  // With 0 for each setting that its filter does not have, so that the filter's stages need not ask.
  function automatic config_t own_settings(input config_t cfg);
    own_settings = cfg;
    for (int n = 0; n < Settings; n++) if (!has_setting(setting(cfg, SettingFilter), n)) own_settings[32*n+:32] = '0;
  endfunction

  function automatic config_t default_config(input int filter);
    default_config = '0;
    for (int n = 0; n < Settings; n++) if (has_setting(filter, n)) default_config[32*n+:32] = default_setting(filter, n);
  endfunction

  // The width of the planes' port, which cannot be 0.
  function automatic int plane_port_bits(input config_t cfg);
    plane_port_bits = plane_stream_bits(cfg) != 0 ? plane_stream_bits(cfg) : 8;
  endfunction

  // Whether a morphological filter takes these sources. One that reads normals reads ids too.
  function automatic bit takes_sources(input int filter, input int edges, input int predication);
    int colors, surfaces;
    colors = edges & ColorEdges;
    surfaces = (has_setting(filter, SettingDepthThreshold) ? EdgesDepth : 0) |
               (has_setting(filter, SettingNormalThreshold) ? EdgesNormal | EdgesId : 0);
    takes_sources = edges != 0 && (edges & ~(ColorEdges | surfaces)) == 0 && (colors & (colors - 1)) == 0 &&
                    (predication == PredicationOff || colors != 0 && has_setting(filter, SettingPredication));
  endfunction

  // The nearest difference to a fraction in Q16.16.
  function automatic int delta_of(input int fraction);
    delta_of = (fraction * 4080 + 32768) >> 16;
  endfunction

  // uj_motion_limit.
  function automatic int motion_limit(input int filter, input int limit, input int reach_y);
    motion_limit = !is_smaa(filter) || limit <= reach_y + 2 ? limit : reach_y + 2;
  endfunction

  // ---- The same facts for a caller that has the parameters one by one. Some serve only users' designs. ----

  function automatic int lines_late(input int filter, input int reach_y, input int search, input int long_edges);
    config_t cfg;
    cfg = with_setting(default_config(filter), SettingReachY, reach_y);
    lines_late = latency_lines(with_setting(with_setting(cfg, SettingSearch, search), SettingLongEdges, long_edges));
  endfunction

  function automatic int read_bits(input int filter, input int is_packed, input int edges,
                                   input int predication, input int metric, input int samples);
    read_bits = plane_stream_bits(
        pack(SettingFilter, filter) | pack(SettingPacked, is_packed) | pack(SettingEdges, edges) |
        pack(SettingPredication, predication) | pack(SettingMetric, metric) | pack(SettingSamples, samples));
  endfunction

  function automatic bit reads_planes(input int filter, input int edges, input int predication);
    reads_planes = read_bits(filter, 0, edges, predication, MetricNormal, 4) != 0;
  endfunction

  function automatic int plane_bits(input int filter, input int is_packed, input int edges,
                                    input int predication, input int metric, input int samples);
    plane_bits = reads_planes(filter, edges, predication) ? read_bits(filter, is_packed, edges, predication, metric, samples) : 8;
  endfunction

  // Of the planes that give edges. From the lowest they are depth, normal, id and predicate.
  function automatic int morph_plane_bits(input int edges, input int predication);
    morph_plane_bits = read_bits(FilterSmaa, 0, edges, predication, MetricNormal, 4);
  endfunction

  function automatic int motion_bits(input int filter, input int reject);
    motion_bits = motion_stream_bits(pack(SettingFilter, filter) | pack(SettingReject, reject));
  endfunction

  function automatic int default_edges(input int filter);
    default_edges = default_setting(filter, SettingEdges);
  endfunction

  function automatic int default_reach(input int filter);
    default_reach = default_setting(filter, SettingReachX);
  endfunction

  function automatic int default_threshold_min(input int filter);
    default_threshold_min = default_setting(filter, SettingThresholdMin);
  endfunction

  // verilator lint_on UNUSEDPARAM
endpackage
