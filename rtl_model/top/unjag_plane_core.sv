// Any filter between two AXI4-Stream Video ports, with a third stream for the planes that some read.
// unjag_core describes the other parameters and ports.
module unjag_plane_core #(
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
    parameter int Packed = 0,  // DEAA: 1 takes distances of 2 bits, not 8
    parameter int DepthThreshold = 655,  // 1 to 65536 for up to 1, as the other two thresholds
    parameter int RelativeDepth = 0,  // 1 scales that by the nearer depth
    parameter int NormalThreshold = 6554,
    parameter int Predication = unjag_pkg::PredicationOff,  // SMAA and Edge MLAA: one of unjag_pkg::Predication*
    parameter int PredicateThreshold = 655,
    parameter int PredicationScale = 131072,  // 65536 to 327680 for 1 to 5
    parameter int PredicationStrength = 26214,  // 0 to 65536 for 0 to 1
    parameter int Metric = unjag_pkg::MetricNormal,  // SRAA: one of unjag_pkg::Metric*
    parameter int Falloff = 32,  // SRAA: 1 to 255
    parameter int DepthGain = 16,  // SRAA: 1 to 255
    parameter int Gaussian = 0,  // SRAA: 1 resolves by a narrow Gaussian
    parameter int ViewTangent = 37837,  // SRAA: of half the vertical view, 65536 for 1
    parameter int NearDepth = 0,  // SRAA: from the eye to depth 0, 65536 for 1
    parameter int Samples = 4,  // the directional resolve: 4 or 8
    parameter int Residual = 15729,  // likewise: 0 to 65536 for 0 to 1
    localparam int PlaneBits = unjag_pkg::plane_bits(Filter, Packed, Edges, Predication, Metric, Samples)
) (
    input logic aclk,
    input logic aresetn,

    input  logic [23:0] s_axis_video_tdata,
    input  logic        s_axis_video_tvalid,
    output logic        s_axis_video_tready,
    input  logic        s_axis_video_tuser,
    input  logic        s_axis_video_tlast,

    // A word for each pixel, as in docs/planes.md. A filter without a plane never takes one.
    input  logic [PlaneBits-1:0] s_axis_plane_tdata,
    input  logic                 s_axis_plane_tvalid,
    output logic                 s_axis_plane_tready,
    input  logic                 s_axis_plane_tuser,   // a frame's first word

    output logic [23:0] m_axis_video_tdata,
    output logic        m_axis_video_tvalid,
    input  logic        m_axis_video_tready,
    output logic        m_axis_video_tuser,
    output logic        m_axis_video_tlast,

    input logic [15:0] width_i,
    input logic [15:0] height_i,
    input logic [11:0] threshold_i,
    input logic        bypass_i,
    input logic [15:0] keep_left_i,
    input logic [15:0] keep_top_i,
    input logic [15:0] keep_right_i,
    input logic [15:0] keep_bottom_i,
    input logic        odd_frame_i,  // for unjag_temporal_core, which has this core filter its samples; else 0

    output logic [unjag_pkg::FaultBits-1:0] faults_o,
    input  logic [unjag_pkg::FaultBits-1:0] clear_faults_i
);

  localparam int PixelBits = unjag_pkg::PixelBits;

  // The pipeline's reset has a register of its own, since it reaches all over the chip.
  logic rst_nq;
  always_ff @(posedge aclk) rst_nq <= aresetn;

  unjag_pkg::settings_t next_settings_q, settings;
  always_ff @(posedge aclk) begin
    if (s_axis_video_tvalid && s_axis_video_tready && s_axis_video_tuser) begin
      next_settings_q <= {width_i, height_i, threshold_i, bypass_i, keep_left_i, keep_top_i,
                          keep_right_i, keep_bottom_i, odd_frame_i};
    end
  end

  logic video_valid, video_ready, video_start, video_end;
  logic [PixelBits-1:0] video_pixel;
  unjag_inlet u_input (
      .clk_i  (aclk),
      .rst_ni (aresetn),
      .valid_i(s_axis_video_tvalid),
      .ready_o(s_axis_video_tready),
      .marks_i({s_axis_video_tuser, s_axis_video_tlast}),
      .data_i (s_axis_video_tdata),
      .valid_o(video_valid),
      .ready_i(video_ready),
      .marks_o({video_start, video_end}),
      .data_o (video_pixel)
  );

  unjag_pkg::token_t token;
  logic in_valid, in_ready, in_start, in_end, out_of_step;
  logic [PixelBits-1:0] in_pixel;
  logic [PlaneBits-1:0] in_plane;
  if (unjag_pkg::reads_planes(Filter, Edges, Predication)) begin : gen_plane
    logic frame_over_q;
    always_ff @(posedge aclk) begin
      if (!aresetn || token.pixel && token.past) frame_over_q <= 1'b1;
      else if (in_valid && in_ready && in_start) frame_over_q <= 1'b0;
    end
    unjag_join #(.Width(PixelBits), .PlaneBits(PlaneBits)) u_join (
        .clk_i(aclk), .rst_ni(aresetn), .valid_i(video_valid), .ready_o(video_ready),
        .start_i(video_start), .end_i(video_end), .data_i(video_pixel),
        .plane_valid_i(s_axis_plane_tvalid), .plane_ready_o(s_axis_plane_tready),
        .plane_start_i(s_axis_plane_tuser), .plane_i(s_axis_plane_tdata), .frame_over_i(frame_over_q),
        .valid_o(in_valid), .ready_i(in_ready), .start_o(in_start), .end_o(in_end), .data_o(in_pixel),
        .plane_o(in_plane), .out_of_step_o(out_of_step)
    );
  end else begin : gen_no_plane
    logic unused_plane;
    assign unused_plane = ^{s_axis_plane_tdata, s_axis_plane_tvalid, s_axis_plane_tuser};
    assign {in_valid, in_start, in_end, in_pixel} = {video_valid, video_start, video_end, video_pixel};
    assign video_ready = in_ready;
    assign {s_axis_plane_tready, in_plane, out_of_step} = '0;
  end

  logic [PixelBits-1:0] pixel;
  logic [PlaneBits-1:0] plane;
  logic [unjag_pkg::FaultBits-1:0] framing_faults, new_faults;
  logic room;
  unjag_framer #(
      .Width(PlaneBits + PixelBits), .MaxWidth(MaxWidth),
      .DrainLines(unjag_pkg::lines_late(Filter, ReachY, Search, LongEdges))
  ) u_framer (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(in_valid), .ready_o(in_ready), .data_i({in_plane, in_pixel}),
      .start_i(in_start), .end_i(in_end), .settings_i(next_settings_q), .room_i(room),
      .token_o(token), .data_o({plane, pixel}), .settings_o(settings), .faults_o(framing_faults)
  );
  assign new_faults = framing_faults | unjag_pkg::FaultBits'(out_of_step) << unjag_pkg::FaultPlane;
  always_ff @(posedge aclk) faults_o <= aresetn ? (faults_o & ~clear_faults_i) | new_faults : '0;

  logic out_valid, out_start, out_end;
  logic [PixelBits-1:0] out_pixel;
  unjag_pkg::token_t unused_token;
  unjag_filter #(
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
  ) u_filter (
      .clk_i(aclk), .rst_ni(rst_nq), .settings_i(settings), .token_i(token), .pixel_i(pixel),
      .plane_i(plane), .valid_o(out_valid), .start_o(out_start), .end_o(out_end), .pixel_o(out_pixel),
      .token_o(unused_token)
  );

  unjag_fifo #(.Width(PixelBits + 2), .Slack(unjag_pkg::MaxPipelineClocks)) u_output (
      .clk_i  (aclk),
      .rst_ni (aresetn),
      .put_i  (out_valid && rst_nq),
      .data_i ({out_start, out_end, out_pixel}),
      .room_o (room),
      .valid_o(m_axis_video_tvalid),
      .ready_i(m_axis_video_tready),
      .data_o ({m_axis_video_tuser, m_axis_video_tlast, m_axis_video_tdata})
  );

endmodule
