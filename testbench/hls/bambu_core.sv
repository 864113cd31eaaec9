// A top from Bambu behind unjag_hls_video, with the ports of unjag_core, so that the one harness can
// drive it. The build defines HLS_TOP, UNJAG_PLANE_BYTES and NARROW_PLANE, and READS_PLANES and
// TEMPORAL for the ports of the other two cores.
`ifndef UNJAG_MASKED
`define UNJAG_MASKED 0
`endif
module bambu_core (
    input  logic        aclk,
    input  logic        aresetn,
    input  logic [23:0] s_axis_video_tdata,
    input  logic        s_axis_video_tvalid, s_axis_video_tlast,
    input  logic [`UNJAG_MASKED:0] s_axis_video_tuser,
    output logic        s_axis_video_tready,
`ifdef READS_PLANES
    input  logic [191:0] s_axis_plane_tdata,
    input  logic        s_axis_plane_tvalid, s_axis_plane_tuser,
    output logic        s_axis_plane_tready,
`endif
`ifdef TEMPORAL
    input  logic [63:0] s_axis_motion_tdata, s_axis_history_tdata,
    input  logic        s_axis_motion_tvalid, s_axis_motion_tuser, odd_frame_i, reset_history_i,
    input  logic        s_axis_history_tvalid, s_axis_history_tuser, s_axis_history_tlast, m_axis_history_tready,
    output logic        s_axis_motion_tready, s_axis_history_tready,
    output logic [39:0] m_axis_history_tdata,
    output logic        m_axis_history_tvalid, m_axis_history_tuser, m_axis_history_tlast,
`endif
    output logic [23:0] m_axis_video_tdata,
    output logic        m_axis_video_tvalid, m_axis_video_tuser, m_axis_video_tlast,
    input  logic        m_axis_video_tready,
    input  logic [15:0] width_i, height_i, keep_left_i, keep_top_i, keep_right_i, keep_bottom_i,
    input  logic [11:0] threshold_i,
    input  logic        bypass_i,
    input  logic [ 5:0] clear_faults_i,
    output logic [ 5:0] faults_o
);

  logic unused_inputs, unused_running;
  assign unused_inputs = ^{keep_left_i, keep_top_i, keep_right_i, keep_bottom_i, bypass_i, clear_faults_i};
  assign faults_o = '0;

  logic start_port, done_port, source_TVALID, source_TREADY, sink_TVALID, sink_TREADY;
  logic [15:0] width, height, threshold;
  logic [31:0] source_TDATA, sink_TDATA;
  unjag_hls_video #(.Masked(`UNJAG_MASKED)) u_video (
      .*, .start_o(start_port), .running_o(unused_running), .done_i(done_port), .width_o(width),
      .height_o(height), .threshold_o(threshold), .source_tdata_o(source_TDATA),
      .source_tvalid_o(source_TVALID), .source_tready_i(source_TREADY), .sink_tdata_i(sink_TDATA),
      .sink_tvalid_i(sink_TVALID), .sink_tready_o(sink_TREADY)
  );
`ifdef READS_PLANES
  // The word is cut into three streams. A top with a narrow plane has the first under another name.
  localparam int Streams = `UNJAG_PLANE_BYTES > 8 ? (`UNJAG_PLANE_BYTES + 7) / 8 : 1;
  logic [2:0] ready, valid, taken;
  logic plane_TVALID, plane_TREADY, planes0_TVALID, planes1_TVALID, planes2_TVALID;
  logic planes0_TREADY, planes1_TREADY, planes2_TREADY;
  logic [31:0] plane_TDATA;
  logic [63:0] planes0_TDATA, planes1_TDATA, planes2_TDATA;
  logic [191:0] words;
  assign s_axis_plane_tready = &ready[Streams-1:0];
  assign {planes2_TDATA, planes1_TDATA, planes0_TDATA, plane_TDATA} = {words, words[31:0]};
  assign {planes2_TVALID, planes1_TVALID, planes0_TVALID, plane_TVALID} = {valid, valid[0]};
  assign taken = {planes2_TREADY, planes1_TREADY, `NARROW_PLANE ? plane_TREADY : planes0_TREADY};
  for (genvar n = 0; n < 3; n++) begin : gen_stream
    unjag_skid #(.Width(64)) u_plane (
        .clk_i(aclk), .rst_ni(aresetn), .valid_i(s_axis_plane_tvalid && s_axis_plane_tready), .ready_o(ready[n]),
        .data_i(s_axis_plane_tdata[64*n+:64]), .valid_o(valid[n]), .ready_i(taken[n]), .data_o(words[64*n+:64])
    );
  end
`endif
`ifdef TEMPORAL
  logic motion_TVALID, motion_TREADY, previous_TVALID, previous_TREADY, history_TVALID, history_TREADY;
  logic [63:0] motion_TDATA, previous_TDATA, history_TDATA;
  logic [15:0] frame;
  always_ff @(posedge aclk)
    if (s_axis_video_tvalid && s_axis_video_tready && s_axis_video_tuser[0]) frame <= {reset_history_i, odd_frame_i};
  unjag_skid #(.Width(64)) u_motion (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(s_axis_motion_tvalid), .ready_o(s_axis_motion_tready),
      .data_i(s_axis_motion_tdata), .valid_o(motion_TVALID), .ready_i(motion_TREADY), .data_o(motion_TDATA)
  );
  unjag_skid #(.Width(64)) u_previous (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(s_axis_history_tvalid), .ready_o(s_axis_history_tready),
      .data_i(s_axis_history_tdata), .valid_o(previous_TVALID), .ready_i(previous_TREADY), .data_o(previous_TDATA)
  );
  unjag_skid #(.Width(42)) u_history (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(history_TVALID), .ready_o(history_TREADY), .data_i(history_TDATA[41:0]),
      .valid_o(m_axis_history_tvalid), .ready_i(m_axis_history_tready),
      .data_o({m_axis_history_tlast, m_axis_history_tuser, m_axis_history_tdata})
  );
`endif
  `HLS_TOP u_top (.*, .clock(aclk), .reset(aresetn));

endmodule
