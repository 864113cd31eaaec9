`timescale 1ns / 1ps

// A self-checking bench for the cores, which reads the files that `make vectors` writes. It checks
// the output, and the planes between the stages, and ends with PASS or a fatal error.
//
//   +vectors=FOLDER   where the files are; the current folder by default
module unjag_bench #(
    parameter int MaxPixels = 1920 * 1080,
    // BEGIN GENERATED rtl_parameters plane
    parameter int Filter = unjag_pkg::FilterSmaa,
    parameter int MaxWidth = 1920,  // the depth of every line buffer; 16 to 65535
    parameter int Edges = unjag_pkg::default_setting(Filter, unjag_pkg::SettingEdges),  // a sum of unjag_pkg::Edges*
    parameter int LocalContrast = unjag_pkg::default_setting(Filter, unjag_pkg::SettingLocalContrast),  // drop an edge beside one over twice as strong; 0 or 1
    parameter int ReachX = unjag_pkg::default_setting(Filter, unjag_pkg::SettingReachX),  // pixels searched left and right; 1 to 64
    parameter int ReachY = 16,  // pixels searched up and down, at a line buffer each; 1 to 64
    parameter int DiagonalReach = 8,  // pixels searched along diagonals, within the vertical reach; 0 to 16
    parameter int Corners = 1,  // keep corners sharp; 0 or 1
    parameter int Blend = unjag_pkg::BlendLinear,  // mix in linear light, or as stored; 0 (linear) or 1 (gamma)
    parameter int ThresholdMin = unjag_pkg::default_setting(Filter, unjag_pkg::SettingThresholdMin),  // the floor under a threshold that follows brightness; 0 to 65536 for 0 to 1
    parameter int Splitting = unjag_pkg::default_setting(Filter, unjag_pkg::SettingSplitting),  // end a run where its contrast changes sign; 0 or 1
    parameter int SolvedHeights = unjag_pkg::default_setting(Filter, unjag_pkg::SettingSolvedHeights),  // place the silhouette by the colours at each step; 0 or 1
    parameter int Search = 12,  // fxaa: the preset of FXAA's search along an edge; 10, 12, 29 or 39
    parameter int Subpixel = 49152,  // fxaa: how far single pixels are softened; 0 to 65536 for 0 to 1
    parameter int Sharpness = 8,  // fxaa-console: how closely the blur follows an edge; 2, 4 or 8
    parameter int Detail = 0,  // fxaa-console: soften single pixels too; 0 or 1
    parameter int Soft = 0,  // dlaa: DLAA's softer variant; 0 or 1
    parameter int Gain = 3,  // dlaa: how strongly a short edge is blurred; 1 to 8
    parameter int LongEdges = 1,  // dlaa: run the pass for long edges; 0 or 1
    parameter int LongThreshold = 13107,  // dlaa: how far one axis must lead for a long edge; 0 to 65536 for 0 to 1
    parameter int Packed = 0,  // deaa: the distances have 2 bits each, in one channel; 0 or 1
    parameter int DepthThreshold = 655,  // the least step of depth that is an edge; 1 to 65536 for up to 1
    parameter int RelativeDepth = 0,  // scale the threshold of depth by the nearer depth; 0 or 1
    parameter int NormalThreshold = 6554,  // the least turn of the normal that is an edge; 1 to 65536 for up to 1
    parameter int Predication = unjag_pkg::PredicationOff,  // how the predicate plane is read; 0 (off), 1 (steps), 2 (relative) or 3 (strength)
    parameter int PredicateThreshold = 655,  // the least step of the predicate that counts; 1 to 65536 for up to 1
    parameter int PredicationScale = 131072,  // multiplies the threshold under predication; 65536 to 327680 for 1 to 5
    parameter int PredicationStrength = 26214,  // the part of that threshold which a step takes off; 0 to 65536 for 0 to 1
    parameter int Metric = unjag_pkg::MetricNormal,  // sraa: how samples are found to be on one surface; 0 (normal), 1 (depth), 2 (plane) or 3 (id)
    parameter int Falloff = 128,  // sraa: how fast weights fall with the metric; 1 to 255
    parameter int DepthGain = 16,  // sraa: what depth counts for in the metric; 1 to 255
    parameter int Gaussian = 0,  // sraa: resolve by a narrow Gaussian, not a box; 0 or 1
    parameter int ViewTangent = 37837,  // sraa: the tangent of half the vertical field of view; 1 to 131072 for up to 2
    parameter int NearDepth = 0,  // sraa: from the eye to a depth of 0, in the unit of depth; 0 to 65536 for 0 to 1
    parameter int Samples = 4,  // directional: colour samples a pixel; 4 or 8
    parameter int Residual = 15729,  // directional: the misfit of a ramp above which a box is kept; 0 to 65536 for 0 to 1
    parameter int Masked = 0,  // a bit with each pixel says whether to keep it; 0 or 1
    parameter int PixelsPerClock = 1,  // the lanes of a beat; 1, 2 or 4
    parameter int Bits = 8,  // of a sample; 8, 10 or 12
    parameter int ColorSpace = unjag_pkg::ColorSpaceRgb  // RGB in full range, or YCbCr in limited; 0 (rgb), 1 (ycbcr444) or 2 (ycbcr422)
    // END GENERATED
);

  // BEGIN GENERATED rtl_config plane
  localparam unjag_pkg::config_t Config =
        unjag_pkg::pack(unjag_pkg::SettingFilter, Filter) | unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth) |
        unjag_pkg::pack(unjag_pkg::SettingEdges, Edges) | unjag_pkg::pack(unjag_pkg::SettingLocalContrast, LocalContrast) |
        unjag_pkg::pack(unjag_pkg::SettingReachX, ReachX) | unjag_pkg::pack(unjag_pkg::SettingReachY, ReachY) |
        unjag_pkg::pack(unjag_pkg::SettingDiagonalReach, DiagonalReach) | unjag_pkg::pack(unjag_pkg::SettingCorners, Corners) |
        unjag_pkg::pack(unjag_pkg::SettingBlend, Blend) | unjag_pkg::pack(unjag_pkg::SettingThresholdMin, ThresholdMin) |
        unjag_pkg::pack(unjag_pkg::SettingSplitting, Splitting) | unjag_pkg::pack(unjag_pkg::SettingSolvedHeights, SolvedHeights) |
        unjag_pkg::pack(unjag_pkg::SettingSearch, Search) | unjag_pkg::pack(unjag_pkg::SettingSubpixel, Subpixel) |
        unjag_pkg::pack(unjag_pkg::SettingSharpness, Sharpness) | unjag_pkg::pack(unjag_pkg::SettingDetail, Detail) |
        unjag_pkg::pack(unjag_pkg::SettingSoft, Soft) | unjag_pkg::pack(unjag_pkg::SettingGain, Gain) |
        unjag_pkg::pack(unjag_pkg::SettingLongEdges, LongEdges) | unjag_pkg::pack(unjag_pkg::SettingLongThreshold, LongThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingPacked, Packed) | unjag_pkg::pack(unjag_pkg::SettingDepthThreshold, DepthThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingRelativeDepth, RelativeDepth) |
        unjag_pkg::pack(unjag_pkg::SettingNormalThreshold, NormalThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingPredication, Predication) |
        unjag_pkg::pack(unjag_pkg::SettingPredicateThreshold, PredicateThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingPredicationScale, PredicationScale) |
        unjag_pkg::pack(unjag_pkg::SettingPredicationStrength, PredicationStrength) |
        unjag_pkg::pack(unjag_pkg::SettingMetric, Metric) | unjag_pkg::pack(unjag_pkg::SettingFalloff, Falloff) |
        unjag_pkg::pack(unjag_pkg::SettingDepthGain, DepthGain) | unjag_pkg::pack(unjag_pkg::SettingGaussian, Gaussian) |
        unjag_pkg::pack(unjag_pkg::SettingViewTangent, ViewTangent) | unjag_pkg::pack(unjag_pkg::SettingNearDepth, NearDepth) |
        unjag_pkg::pack(unjag_pkg::SettingSamples, Samples) | unjag_pkg::pack(unjag_pkg::SettingResidual, Residual) |
        unjag_video_pkg::pack_format(PixelsPerClock, Bits, ColorSpace);
  // END GENERATED
  localparam int DelayLines = unjag_pkg::latency_lines(Config);
  localparam bit ReadsPlanes = unjag_pkg::plane_stream_bits(Config) != 0;
  localparam int Lanes = PixelsPerClock;
  localparam int MaxBeats = MaxPixels / Lanes;
  localparam int DataBits = unjag_video_pkg::tdata_bits(PixelsPerClock, Bits, ColorSpace);
  localparam int WordBits = DataBits + 2;
  localparam int CheckBits = WordBits > 48 ? WordBits : 48;

  logic [unjag_pkg::plane_port_bits(Config)-1:0] plane[ReadsPlanes ? MaxPixels : 2];
  logic [15:0] frame[3];  // width, height, threshold
  logic [WordBits-1:0] stimulus[MaxBeats], expected[MaxBeats];
  logic [15:0] rectangle[4];  // left, top, right, bottom; its file is optional
  logic [Lanes-1:0] keep[Masked != 0 ? MaxBeats : 2];
  string folder;
  int width, pixels, beats, file;

  initial begin
    if (!$value$plusargs("vectors=%s", folder)) folder = ".";
    frame[0] = '0;
    $readmemh({folder, "/frame.hex"}, frame);
    width  = int'(frame[0]);
    pixels = width * int'(frame[1]);
    beats  = pixels / Lanes;
    if (pixels == 0) $fatal(1, "there are no vectors in %s", folder);
    if (pixels > MaxPixels || width > MaxWidth) $fatal(1, "raise MaxPixels or MaxWidth for this frame");
    $readmemh({folder, "/stimulus.hex"}, stimulus, 0, beats - 1);
    $readmemh({folder, "/expected.hex"}, expected, 0, beats - 1);
    if (ReadsPlanes) $readmemh({folder, "/plane.hex"}, plane, 0, pixels - 1);
    if (Masked != 0) $readmemh({folder, "/keep.hex"}, keep, 0, beats - 1);
    for (int side = 0; side < 4; side++) rectangle[side] = '0;
    file = $fopen({folder, "/rectangle.hex"}, "r");
    if (file != 0) begin
      $fclose(file);
      $readmemh({folder, "/rectangle.hex"}, rectangle);
    end
  end

  logic aclk = 1'b0, aresetn = 1'b0;
  initial forever #1 aclk = !aclk;

  int sent = 0, plane_sent = 0, received = 0, quiet_clocks = 0;
  logic [WordBits-1:0] word_in, word_out;
  logic in_valid, in_ready, plane_valid, plane_ready, out_valid;
  logic [unjag_pkg::FaultBits-1:0] faults;
  assign in_valid = aresetn && sent < beats;
  assign plane_valid = ReadsPlanes && aresetn && plane_sent < pixels;
  assign word_in  = in_valid ? stimulus[sent] : '0;

  unjag_plane_core #(
      // BEGIN GENERATED rtl_pass plane
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast), .ReachX(ReachX), .ReachY(ReachY),
      .DiagonalReach(DiagonalReach), .Corners(Corners), .Blend(Blend), .ThresholdMin(ThresholdMin), .Splitting(Splitting),
      .SolvedHeights(SolvedHeights), .Search(Search), .Subpixel(Subpixel), .Sharpness(Sharpness), .Detail(Detail), .Soft(Soft),
      .Gain(Gain), .LongEdges(LongEdges), .LongThreshold(LongThreshold), .Packed(Packed), .DepthThreshold(DepthThreshold),
      .RelativeDepth(RelativeDepth), .NormalThreshold(NormalThreshold), .Predication(Predication),
      .PredicateThreshold(PredicateThreshold), .PredicationScale(PredicationScale), .PredicationStrength(PredicationStrength),
      .Metric(Metric), .Falloff(Falloff), .DepthGain(DepthGain), .Gaussian(Gaussian), .ViewTangent(ViewTangent),
      .NearDepth(NearDepth), .Samples(Samples), .Residual(Residual), .Masked(Masked), .PixelsPerClock(PixelsPerClock), .Bits(Bits),
      .ColorSpace(ColorSpace)
      // END GENERATED
  ) u_core (
      .aclk, .aresetn,
      .s_axis_video_tdata(word_in[DataBits-1:0]), .s_axis_video_tuser((Masked * Lanes + 1)'({keep[sent], word_in[DataBits]})),
      .s_axis_video_tlast(word_in[DataBits+1]), .s_axis_video_tvalid(in_valid), .s_axis_video_tready(in_ready),
      .s_axis_plane_tdata(plane_valid ? plane[plane_sent] : '0), .s_axis_plane_tuser(plane_sent == 0),
      .s_axis_plane_tvalid(plane_valid), .s_axis_plane_tready(plane_ready),
      .m_axis_video_tdata(word_out[DataBits-1:0]), .m_axis_video_tuser(word_out[DataBits]),
      .m_axis_video_tlast(word_out[DataBits+1]), .m_axis_video_tvalid(out_valid), .m_axis_video_tready(1'b1),
      .width_i(frame[0]), .height_i(frame[1]), .threshold_i(frame[2][11:0]), .bypass_i(1'b0),
      .keep_left_i(rectangle[0]), .keep_top_i(rectangle[1]), .keep_right_i(rectangle[2]), .keep_bottom_i(rectangle[3]),
      .faults_o(faults), .clear_faults_i('0)
  );

  // Pixels before a stage's first line are not part of the frame.
  task automatic check(input string stage, input int index, input logic [CheckBits-1:0] got, input logic [CheckBits-1:0] wanted);
    if (index >= 0 && index < pixels && got !== wanted)
      $fatal(1, "%s at (%0d, %0d): %h for %h", stage, index % width, index / width, got, wanted);
  endtask

  always @(posedge aclk) begin
    quiet_clocks <= aresetn && out_valid ? 0 : quiet_clocks + 1;
    if (quiet_clocks == 2) aresetn <= 1'b1;
    if (aresetn) begin
      if (in_valid && in_ready) sent <= sent + 1;
      if (plane_valid && plane_ready) plane_sent <= plane_sent + 1;
      if (out_valid) begin
        check("output", received * Lanes, CheckBits'(word_out), CheckBits'(expected[received]));
        received <= received + 1;
      end
      if (faults != '0) $fatal(1, "the fault flags are %b", faults);
      if (quiet_clocks > (DelayLines + 1) * width + 1000) $fatal(1, "only %0d pixels came out", received * Lanes);
      if (received == beats) begin
        $display("PASS: %0d pixels", pixels);
        $finish;
      end
    end
  end

  if (unjag_pkg::is_morphological(Filter)) begin : gen_planes
    logic [3:0] edges[MaxPixels];
    logic [47:0] weights[MaxPixels];
    int edges_seen = 0, shares_seen = 0;
    logic [Lanes*4-1:0] beat_edges;
    logic [Lanes*48-1:0] shares;
    logic [35:0] last_shares_q;
    logic [Lanes*48+35:0] in_turn;  // a pixel's last share comes with the next
    assign beat_edges = u_core.u_filter.u_dispatch.gen_morph.u_filter.gen_one_sample.u_passes.edges;
    assign shares = u_core.u_filter.u_dispatch.gen_morph.u_filter.gen_one_sample.u_passes.shares;
    assign in_turn = {shares, last_shares_q};

    always @(posedge aclk) begin
      if (!aresetn) begin
        $readmemh({folder, "/edges.hex"}, edges, 0, pixels - 1);
        $readmemh({folder, "/weights.hex"}, weights, 0, pixels - 1);
      end else if (u_core.u_filter.u_dispatch.gen_morph.u_filter.gen_one_sample.u_passes.edges_token.pixel) begin
        for (int lane = 0; lane < Lanes; lane++)
          check("edges", edges_seen + lane - width, CheckBits'(beat_edges[4*lane+:4]), CheckBits'(edges[edges_seen+lane-width]));
        edges_seen <= edges_seen + Lanes;
      end
      if (aresetn && u_core.u_filter.u_dispatch.gen_morph.u_filter.gen_one_sample.u_passes.shares_token.pixel) begin
        for (int lane = 0; lane < Lanes; lane++)
          check("weights", shares_seen + lane - DelayLines * width - 1, CheckBits'({in_turn[48*lane+:36], in_turn[48*lane+36+:12]}),
                CheckBits'(weights[shares_seen+lane-DelayLines*width-1]));
        last_shares_q <= shares[Lanes*48-1-:36];
        shares_seen <= shares_seen + Lanes;
      end
    end
  end

endmodule
