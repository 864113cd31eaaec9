`timescale 1ns / 1ps

// Sends three frames of changing size through unjag_core, with gaps and back-pressure, and a reset in between.
// The core has a mask, and the last frame a rectangle. The scoreboard is bound into the core.
// +fault= breaks the core's output, or the source, on the way to it.
// verilator lint_off BLKSEQ
module scoreboard_bench;

  logic aclk = 1'b0, aresetn = 1'b0;
  initial forever #1 aclk = !aclk;

  logic [15:0] width_i, height_i;
  logic [23:0] s_axis_video_tdata, m_axis_video_tdata;
  logic [1:0] s_axis_video_tuser;
  logic s_axis_video_tvalid = 1'b0, s_axis_video_tready, s_axis_video_tlast;
  logic m_axis_video_tvalid, m_axis_video_tready = 1'b0, m_axis_video_tuser, m_axis_video_tlast;
  logic [15:0] keep_left_i = '0, keep_top_i = '0, keep_right_i = '0, keep_bottom_i = '0;
  logic [11:0] threshold_i = 12'd408;
  logic [unjag_pkg::FaultBits-1:0] unused_faults;
  unjag_core #(.Filter(unjag_pkg::FilterLutaa3x3), .MaxWidth(64), .Masked(1)) u_core (
      .bypass_i(1'b0), .clear_faults_i('0), .faults_o(unused_faults), .*
  );
  bind unjag_core unjag_scoreboard #(
      .Options("-f lutaa-3x3"), .PixelsPerClock(PixelsPerClock), .Bits(Bits), .ColorSpace(ColorSpace), .Masked(1)
  ) u_scoreboard (.*);

  // The reset in between must pass these by.
  logic started = 1'b0;
  always @(posedge aclk) started <= started || aresetn;
  formats_bench #(.PixelsPerClock(4), .Bits(10), .ColorSpace(2)) u_422 (.aclk, .aresetn(started));
  formats_bench #(.PixelsPerClock(2), .Bits(12), .ColorSpace(1)) u_444 (.aclk, .aresetn(started));

  string fault = "";
  int beats = 0, clocks = 0;
  logic spoils, stuck = 1'b0;
  always @(posedge aclk) begin
    m_axis_video_tready <= $urandom % 4 != 0;
    if (m_axis_video_tvalid && m_axis_video_tready) beats <= beats + 1;
    if (!aresetn) beats <= 0;
    clocks++;
  end
  assign spoils = beats == 40 * 20 + 5 * 41 + 7;  // (7, 5) of the second frame

  unjag_scoreboard #(.Options("--filter=lutaa-3x3"), .Masked(1)) u_after_fault (
      .m_axis_video_tdata (m_axis_video_tdata ^ 24'(spoils && fault == "pixel")),
      .m_axis_video_tlast (m_axis_video_tlast || (spoils && fault == "tlast")),
      .m_axis_video_tvalid(m_axis_video_tvalid && !(spoils && fault == "lost") && fault != "dead" && !stuck || (fault == "early" && clocks == 3)),
      .m_axis_video_tready(m_axis_video_tready || (fault == "early" && clocks == 3)),
      .s_axis_video_tlast (s_axis_video_tlast && fault != "source"),
      .s_axis_video_tuser (s_axis_video_tuser & {fault != "mask", 1'b1}),
      .*
  );

  task automatic send(input int width, input logic [15:0] height, input int pixels);
    {width_i, height_i} = {16'(width), height};
    for (int n = 0; n < pixels; n++) begin
      while ($urandom % 4 == 0) @(negedge aclk);
      s_axis_video_tdata = (n % width + 3 * (n / width)) % 23 < 9 ? 24'hf0_20_90 : n % width * 2 > n / width * 5 ? 24'h10_18_20 : 24'h30_38_40;
      {s_axis_video_tvalid, s_axis_video_tuser, s_axis_video_tlast} = {1'b1, n % 7 < 2, n == 0, n % width == width - 1};
      while (!s_axis_video_tready) @(negedge aclk);
      @(negedge aclk) s_axis_video_tvalid = 1'b0;
    end
  endtask

  // The calls for 8-bit RGB, which the scoreboard does not use: a kept pixel in a flat frame.
  initial begin
    static chandle model = unjag_dpi_pkg::unjag_dpi_new();
    assert (unjag_dpi_pkg::unjag_dpi_start(model, "-f lutaa-3x3", 16, 16) == "");
    unjag_dpi_pkg::unjag_dpi_put_kept(model, 'hf0_20_90);
    assert (unjag_dpi_pkg::unjag_dpi_get(model) == -1);
    repeat (255) unjag_dpi_pkg::unjag_dpi_put(model, 'h10_18_20);
    assert (unjag_dpi_pkg::unjag_dpi_get(model) == 'hf0_20_90);
    unjag_dpi_pkg::unjag_dpi_delete(model);
  end

  initial begin
    void'($value$plusargs("fault=%s", fault));
    if (fault == "options") u_after_fault.options = "-f lutaa-3x3 --reach-y 4";
    @(negedge aclk) aresetn = 1'b1;
    repeat (8) @(negedge aclk);
    send(30, 30, 200);
    aresetn = 1'b0;
    @(negedge aclk) aresetn = 1'b1;
    send(40, 20, 40 * 20);
    send(41, 17, 41 * 17);
    threshold_i = 12'd816;
    u_core.u_scoreboard.options = "-f lutaa-3x3 --threshold 0.2";
    if (fault != "threshold") u_after_fault.options = u_core.u_scoreboard.options;
    {keep_left_i, keep_top_i, keep_right_i, keep_bottom_i} = {16'd5, 16'd3, 16'd40, 16'd9};
    {u_core.u_scoreboard.keep_left, u_core.u_scoreboard.keep_top} = {32'd5, 32'd3};
    {u_core.u_scoreboard.keep_right, u_core.u_scoreboard.keep_bottom} = {32'd40, 32'd9};
    {u_after_fault.keep_left, u_after_fault.keep_top} = {32'd5, 32'd3};
    {u_after_fault.keep_right, u_after_fault.keep_bottom} = {32'd40, fault == "rectangle" ? 32'd8 : 32'd9};
    send(64, 16, 64 * 16);
    if (fault == "stuck") stuck = 1'b1;
    repeat (1000) @(negedge aclk);
    $finish;
  end

endmodule
