// A self-checking bench for the cores, which reads the files that `make vectors` writes. It checks
// the output, and the planes between the stages, and ends with PASS or a fatal error.
//
//   +vectors=FOLDER   where the files are; the current folder by default
module unjag_bench #(
    parameter int Filter = unjag_pkg::FilterSmaa,
    parameter int MaxWidth = 1920,
    parameter int Edges = unjag_pkg::default_edges(Filter),
    parameter int LocalContrast = unjag_pkg::is_smaa(Filter) ? 1 : 0,
    parameter int ReachX = unjag_pkg::default_reach(Filter),
    parameter int ReachY = 16,
    parameter int DiagonalReach = 8,
    parameter int Corners = 1,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int ThresholdMin = unjag_pkg::default_threshold_min(Filter),
    parameter int Splitting = Filter == unjag_pkg::FilterMlaaEdge ? 1 : 0,
    parameter int SolvedHeights = Filter == unjag_pkg::FilterMlaaEdge ? 1 : 0,
    parameter int Search = 12,
    parameter int Subpixel = 49152,
    parameter int Sharpness = 8,
    parameter int Detail = 0,
    parameter int Soft = 0,
    parameter int Gain = 3,
    parameter int LongEdges = 1,
    parameter int LongThreshold = 13107,
    parameter int MaxPixels = 1920 * 1080,
    parameter int Packed = 0,
    parameter int DepthThreshold = 655,
    parameter int RelativeDepth = 0,
    parameter int NormalThreshold = 6554,
    parameter int Predication = unjag_pkg::PredicationOff,
    parameter int PredicateThreshold = 655,
    parameter int PredicationScale = 131072,
    parameter int PredicationStrength = 26214,
    parameter int Metric = unjag_pkg::MetricNormal,
    parameter int Falloff = 128,
    parameter int DepthGain = 16,
    parameter int Gaussian = 0,
    parameter int ViewTangent = 37837,
    parameter int NearDepth = 0,
    parameter int Samples = 4,
    parameter int Residual = 15729
);

  localparam int DelayLines = unjag_pkg::lines_late(Filter, ReachY, Search, LongEdges);
  localparam bit ReadsPlanes = unjag_pkg::reads_planes(Filter, Edges, Predication);

  logic [unjag_pkg::plane_bits(Filter, Packed, Edges, Predication, Metric, Samples)-1:0] plane[ReadsPlanes ? MaxPixels : 2];
  logic [15:0] frame[3];  // width, height, threshold
  logic [25:0] stimulus[MaxPixels], expected[MaxPixels];
  string folder;
  int width, pixels;

  initial begin
    if (!$value$plusargs("vectors=%s", folder)) folder = ".";
    frame[0] = '0;
    $readmemh({folder, "/frame.hex"}, frame);
    width  = int'(frame[0]);
    pixels = width * int'(frame[1]);
    if (pixels == 0) $fatal(1, "there are no vectors in %s", folder);
    if (pixels > MaxPixels || width > MaxWidth) $fatal(1, "raise MaxPixels or MaxWidth for this frame");
    $readmemh({folder, "/stimulus.hex"}, stimulus, 0, pixels - 1);
    $readmemh({folder, "/expected.hex"}, expected, 0, pixels - 1);
    if (ReadsPlanes) $readmemh({folder, "/plane.hex"}, plane, 0, pixels - 1);
  end

  logic aclk = 1'b0, aresetn = 1'b0;
  initial forever #1 aclk = !aclk;

  int sent = 0, plane_sent = 0, received = 0, quiet_clocks = 0;
  logic [25:0] word_in, word_out;
  logic in_valid, in_ready, plane_valid, plane_ready, out_valid;
  logic [unjag_pkg::FaultBits-1:0] faults;
  assign in_valid = aresetn && sent < pixels;
  assign plane_valid = ReadsPlanes && aresetn && plane_sent < pixels;
  assign word_in  = in_valid ? stimulus[sent] : '0;

  unjag_plane_core #(
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast),
      .ReachX(ReachX), .ReachY(ReachY), .DiagonalReach(DiagonalReach), .Corners(Corners),
      .Blend(Blend), .ThresholdMin(ThresholdMin), .Splitting(Splitting),
      .SolvedHeights(SolvedHeights), .Search(Search), .Subpixel(Subpixel), .Sharpness(Sharpness),
      .Detail(Detail), .Soft(Soft), .Gain(Gain), .LongEdges(LongEdges),
      .LongThreshold(LongThreshold), .Packed(Packed), .DepthThreshold(DepthThreshold),
      .RelativeDepth(RelativeDepth), .NormalThreshold(NormalThreshold), .Predication(Predication),
      .PredicateThreshold(PredicateThreshold), .PredicationScale(PredicationScale),
      .PredicationStrength(PredicationStrength), .Metric(Metric), .Falloff(Falloff),
      .DepthGain(DepthGain), .Gaussian(Gaussian), .ViewTangent(ViewTangent), .NearDepth(NearDepth),
      .Samples(Samples), .Residual(Residual)
  ) u_core (
      .aclk, .aresetn,
      .s_axis_video_tdata(word_in[23:0]), .s_axis_video_tuser(word_in[24]),
      .s_axis_video_tlast(word_in[25]), .s_axis_video_tvalid(in_valid), .s_axis_video_tready(in_ready),
      .s_axis_plane_tdata(plane_valid ? plane[plane_sent] : '0), .s_axis_plane_tuser(plane_sent == 0),
      .s_axis_plane_tvalid(plane_valid), .s_axis_plane_tready(plane_ready),
      .m_axis_video_tdata(word_out[23:0]), .m_axis_video_tuser(word_out[24]),
      .m_axis_video_tlast(word_out[25]), .m_axis_video_tvalid(out_valid), .m_axis_video_tready(1'b1),
      .width_i(frame[0]), .height_i(frame[1]), .threshold_i(frame[2][11:0]), .bypass_i(1'b0),
      .keep_left_i('0), .keep_top_i('0), .keep_right_i('0), .keep_bottom_i('0),
      .faults_o(faults), .clear_faults_i('0)
  );

  // Pixels before a stage's first line are not part of the frame.
  task automatic check(input string stage, input int index, input logic [47:0] got, input logic [47:0] wanted);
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
        check("output", received, 48'(word_out), 48'(expected[received]));
        received <= received + 1;
      end
      if (faults != '0) $fatal(1, "the fault flags are %b", faults);
      if (quiet_clocks > (DelayLines + 1) * width + 1000) $fatal(1, "only %0d pixels came out", received);
      if (received == pixels) begin
        $display("PASS: %0d pixels", pixels);
        $finish;
      end
    end
  end

  if (unjag_pkg::is_morphological(Filter)) begin : gen_planes
    logic [3:0] edges[MaxPixels];
    logic [47:0] weights[MaxPixels];
    int edges_seen = 0, shares_seen = 0;
    unjag_morph_pkg::shares_t shares;
    logic [35:0] own_shares_q;  // of the previous pixel, whose last share comes with the next
    assign shares = u_core.u_filter.gen_morph.u_morph.shares;

    always @(posedge aclk) begin
      if (!aresetn) begin
        $readmemh({folder, "/edges.hex"}, edges, 0, pixels - 1);
        $readmemh({folder, "/weights.hex"}, weights, 0, pixels - 1);
      end else if (u_core.u_filter.gen_morph.u_morph.edges_token.pixel) begin
        check("edges", edges_seen - width, 48'(u_core.u_filter.gen_morph.u_morph.edges),
              48'(edges[edges_seen-width]));
        edges_seen <= edges_seen + 1;
      end
      if (aresetn && u_core.u_filter.gen_morph.u_morph.shares_token.pixel) begin
        check("weights", shares_seen - DelayLines * width - 1, {own_shares_q, shares.previous_right},
              weights[shares_seen-DelayLines*width-1]);
        own_shares_q <= {shares.up, shares.down, shares.left};
        shares_seen <= shares_seen + 1;
      end
    end
  end

endmodule
