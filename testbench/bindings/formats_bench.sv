`timescale 1ns / 1ps

// One masked core in a format of its own, with a scoreboard. It is sent two frames of stairs with noise in their low bits.
// +fault=lane spoils the lowest bit of a beat's last pixel on the way to the scoreboard.
module formats_bench #(
    parameter int PixelsPerClock = 4,
    parameter int Bits = 10,
    parameter int ColorSpace = 0
) (
    input logic aclk,
    input logic aresetn
);

  localparam int Width = 24, Height = 16, Line = Width / PixelsPerClock;
  localparam int Samples = ColorSpace == unjag_pkg::ColorSpaceYcbcr422 ? 2 : 3;
  localparam int DataBits = unjag_video_pkg::tdata_bits(PixelsPerClock, Bits, ColorSpace);

  logic [DataBits-1:0] s_axis_video_tdata, m_axis_video_tdata;
  logic [PixelsPerClock:0] s_axis_video_tuser;
  logic s_axis_video_tvalid, s_axis_video_tready, s_axis_video_tlast;
  logic m_axis_video_tvalid, m_axis_video_tuser, m_axis_video_tlast;
  logic [unjag_pkg::FaultBits-1:0] unused_faults;
  logic spoils;
  int sent = 0, received = 0;

  always_comb begin
    s_axis_video_tdata = '0;
    s_axis_video_tuser = {PixelsPerClock'(sent % 5), sent % (Line * Height) == 0};
    for (int n = 0; n < PixelsPerClock * Samples; n++)
      s_axis_video_tdata[n*Bits+:Bits] = Bits'({
        (sent % Line * PixelsPerClock + n / Samples + 3 * (sent / Line)) % 17 < 7 ? 8'd200 - 8'(n % Samples * 70) : 8'd40, 4'(sent * 7 + n)
      } >> 12 - Bits);
  end
  assign {s_axis_video_tvalid, s_axis_video_tlast} = {aresetn && sent < 2 * Line * Height, sent % Line == Line - 1};
  always @(posedge aclk) begin
    if (s_axis_video_tvalid && s_axis_video_tready) sent <= sent + 1;
    if (aresetn && m_axis_video_tvalid) received <= received + 1;
  end
  assign spoils = received == 2 * Line && $test$plusargs("fault=lane") != 0;

  unjag_core #(
      .Filter(unjag_pkg::FilterLutaa3x3), .MaxWidth(Width), .Masked(1), .PixelsPerClock(PixelsPerClock), .Bits(Bits), .ColorSpace(ColorSpace)
  ) u_core (
      .m_axis_video_tready(1'b1), .width_i(16'(Width)), .height_i(16'(Height)), .threshold_i(12'd408), .bypass_i(1'b0), .keep_left_i('0),
      .keep_top_i('0), .keep_right_i('0), .keep_bottom_i('0), .clear_faults_i('0), .faults_o(unused_faults), .*
  );
  unjag_scoreboard #(
      .Options("-f lutaa-3x3"), .PixelsPerClock(PixelsPerClock), .Bits(Bits), .ColorSpace(ColorSpace), .Masked(1)
  ) u_after_fault (
      .m_axis_video_tdata(m_axis_video_tdata ^ DataBits'(spoils) << (PixelsPerClock - 1) * Samples * Bits), .m_axis_video_tready(1'b1),
      .width_i(16'(Width)), .height_i(16'(Height)), .*
  );

endmodule
