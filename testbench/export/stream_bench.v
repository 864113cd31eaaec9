// A four-state bench in Verilog-2005 for unjag_core, or with PLANE or TEMPORAL defined for those cores.
// PARAMETERS is the instance's list of them, or empty, and MASKED is defined if they have Masked.
// The bench reads the files of `make vectors` from the current folder, and ends with PASS or FAIL.
//
// The reset lasts one clock. Each input is X in the clocks in which the core should ignore it.
module stream_bench #(
    parameter Width = 16,
    parameter Height = 16,
    parameter Lanes = 1,
    parameter DataBits = 24,
    // verilator lint_off UNUSEDPARAM
    parameter PlaneBits = 0,
    parameter MotionBits = 0
    // verilator lint_on UNUSEDPARAM
);

  localparam Beats = Width * Height / Lanes, Frames = 2, MostClocks = 4 * Frames * (Width * (Height + 70) + 500);

  reg [15:0] frame[0:2];  // width, height, threshold
  initial $readmemh("frame.hex", frame);

  reg clk = 1'b0, rst_n = 1'b0;
  initial forever #5 clk = !clk;
  always @(posedge clk) rst_n <= 1'b1;

  wire in_valid, in_ready, in_first, out_valid, out_ready, out_done;
  wire [DataBits+1:0] in_word, out_word;
  stream_source #(.File("stimulus.hex"), .Bits(DataBits + 2), .Words(Beats), .Frames(Frames), .Seed(16'h1ace)) u_video_in (
      .clk_i(clk), .rst_ni(rst_n), .valid_o(in_valid), .ready_i(in_ready), .first_o(in_first), .word_o(in_word)
  );
  stream_sink #(.File("expected.hex"), .Bits(DataBits + 2), .Words(Beats), .Frames(Frames), .Seed(16'h2bad)) u_video_out (
      .clk_i(clk), .rst_ni(rst_n), .valid_i(out_valid), .ready_o(out_ready), .word_i(out_word), .done_o(out_done)
  );

`ifdef MASKED
  reg [Lanes-1:0] keep[0:Beats-1];
  initial $readmemh("keep.hex", keep);
  integer place_q = 0;
  always @(posedge clk) if (in_valid && in_ready) place_q <= (place_q + 1) % Beats;
  wire [Lanes:0] in_user = {in_valid ? keep[place_q] : {Lanes{1'bx}}, in_word[DataBits]};
`else
  wire in_user = in_word[DataBits];
`endif

  // Added to a setting, this makes it X in every clock but that of a frame's first pixel.
  wire [15:0] blur = in_valid && in_ready && in_first ? 16'd0 : 16'bx;

`ifdef PLANE
  localparam PlanePortBits = PlaneBits > 0 ? PlaneBits : 8;
  wire plane_valid, plane_ready, plane_first;
  wire [PlanePortBits-1:0] plane;
  stream_source #(
      .File("plane.hex"), .Bits(PlanePortBits), .Words(Beats), .Frames(PlaneBits > 0 ? Frames : 0), .Seed(16'h3c0d)
  ) u_plane (
      .clk_i(clk), .rst_ni(rst_n), .valid_o(plane_valid), .ready_i(plane_ready), .first_o(plane_first), .word_o(plane)
  );
`else
  wire plane_ready = 1'b0;
`endif

`ifdef TEMPORAL
  reg in_time[0:1];  // odd frame, reset history
  initial $readmemh("time.hex", in_time);

  wire motion_valid, motion_ready, motion_first, previous_valid, previous_ready, previous_first;
  wire history_valid, history_ready, history_done;
  wire [MotionBits-1:0] motion;
  wire [39:0] previous;
  wire [41:0] history;
  wire [7:0] faults;
  stream_source #(.File("motion.hex"), .Bits(MotionBits), .Words(Beats), .Frames(Frames), .Seed(16'h4dab)) u_motion (
      .clk_i(clk), .rst_ni(rst_n), .valid_o(motion_valid), .ready_i(motion_ready), .first_o(motion_first), .word_o(motion)
  );
  stream_source #(.File("previous.hex"), .Bits(40), .Words(Beats), .Frames(Frames), .Seed(16'h5eed)) u_previous (
      .clk_i(clk), .rst_ni(rst_n), .valid_o(previous_valid), .ready_i(previous_ready), .first_o(previous_first),
      .word_o(previous)
  );
  stream_sink #(.File("history.hex"), .Bits(42), .Words(Beats), .Frames(Frames), .Seed(16'h6fab)) u_history (
      .clk_i(clk), .rst_ni(rst_n), .valid_i(history_valid), .ready_o(history_ready), .word_i(history), .done_o(history_done)
  );

  integer previous_column_q = 0;
  always @(posedge clk) if (previous_valid && previous_ready) previous_column_q <= (previous_column_q + 1) % Width;
`else
  wire motion_ready = 1'b0, previous_ready = 1'b0, history_done = 1'b1;
  wire [5:0] faults;
`endif

`ifdef TEMPORAL
  unjag_temporal_core `PARAMETERS u_core (
      .s_axis_motion_tdata(motion), .s_axis_motion_tuser(motion_first), .s_axis_motion_tvalid(motion_valid),
      .s_axis_motion_tready(motion_ready),
      .s_axis_history_tdata(previous), .s_axis_history_tuser(previous_first), .s_axis_history_tvalid(previous_valid),
      .s_axis_history_tlast(previous_valid ? previous_column_q == Width - 1 : 1'bx), .s_axis_history_tready(previous_ready),
      .m_axis_history_tdata(history[39:0]), .m_axis_history_tuser(history[40]), .m_axis_history_tlast(history[41]),
      .m_axis_history_tvalid(history_valid), .m_axis_history_tready(history_ready),
      .odd_frame_i(in_time[0] + blur[0]), .reset_history_i(in_time[1] + blur[0]), .clear_faults_i(8'd0),
`elsif PLANE
  unjag_plane_core `PARAMETERS u_core (
      .clear_faults_i(6'd0),
`else
  unjag_core `PARAMETERS u_core (
      .clear_faults_i(6'd0),
`endif
`ifdef PLANE
      .s_axis_plane_tdata(plane), .s_axis_plane_tuser(plane_first), .s_axis_plane_tvalid(plane_valid),
      .s_axis_plane_tready(plane_ready),
`endif
      .aclk(clk), .aresetn(rst_n),
      .s_axis_video_tdata(in_word[DataBits-1:0]), .s_axis_video_tuser(in_user), .s_axis_video_tlast(in_word[DataBits+1]),
      .s_axis_video_tvalid(in_valid), .s_axis_video_tready(in_ready),
      .m_axis_video_tdata(out_word[DataBits-1:0]), .m_axis_video_tuser(out_word[DataBits]), .m_axis_video_tlast(out_word[DataBits+1]),
      .m_axis_video_tvalid(out_valid), .m_axis_video_tready(out_ready),
      .width_i(frame[0] + blur), .height_i(frame[1] + blur), .threshold_i(frame[2][11:0] + blur[11:0]), .bypass_i(blur[0]),
      .keep_left_i(blur), .keep_top_i(blur), .keep_right_i(blur), .keep_bottom_i(blur), .faults_o(faults)
  );

  // The core is watched for a while after its last word, with every input idle.
  wire [3:0] readies = {in_ready, plane_ready, motion_ready, previous_ready};
  integer clocks_q = 0, idle_clocks_q = 0;
  always @(posedge clk) begin
    clocks_q <= clocks_q + 1;
    if (out_done && history_done) idle_clocks_q <= idle_clocks_q + 1;
    if (rst_n && (^readies === 1'bx || faults !== 0) || clocks_q == MostClocks) begin
      $display("FAIL: after %0d of at most %0d clocks, the TREADYs are %b and the faults %b", clocks_q, MostClocks, readies, faults);
      $finish;
    end
    if (idle_clocks_q == 250) begin
      $display("PASS: %0d pixels in %0d clocks", Frames * Width * Height, clocks_q);
      $finish;
    end
  end

endmodule
