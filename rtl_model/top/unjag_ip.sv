`timescale 1ns / 1ps

// unjag_core with AXI4-Lite registers on a clock of their own, and an interrupt. registers/registers.def
// lists the registers, and docs/ip.md is the guide.
module unjag_ip #(
    // BEGIN GENERATED rtl_parameters color,more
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
    parameter int Masked = 0,  // a bit with each pixel says whether to keep it; 0 or 1
    parameter int PixelsPerClock = 1,  // the lanes of a beat; 1, 2 or 4
    parameter int Bits = 8,  // of a sample; 8, 10 or 12
    parameter int ColorSpace = unjag_pkg::ColorSpaceRgb,  // RGB in full range, or YCbCr in limited; 0 (rgb), 1 (ycbcr444) or 2 (ycbcr422)
    // END GENERATED
    parameter int ResetWidth = MaxWidth,  // SIZE after a reset; 16 to MaxWidth, or 0 to drop frames until it is set
    parameter int ResetHeight = 1080,  // 16 to 65535, or 0 likewise
    parameter int SameClock = 0,  // 1 if s_axi_aclk is aclk, which leaves out the crossing
    localparam int DataBits = unjag_video_pkg::tdata_bits(PixelsPerClock, Bits, ColorSpace)
) (
    input logic aclk,     // of the video
    input logic aresetn,  // synchronous; leaves the registers as they are

    input  logic [           DataBits-1:0] s_axis_video_tdata,   // as in UG934; for 8-bit RGB, red 23:16, blue 15:8, green 7:0
    input  logic                           s_axis_video_tvalid,
    output logic                           s_axis_video_tready,
    input  logic [Masked*PixelsPerClock:0] s_axis_video_tuser,   // a frame's first beat; if Masked, a bit above keeps each pixel
    input  logic                           s_axis_video_tlast,   // a line's last beat

    output logic [DataBits-1:0] m_axis_video_tdata,
    output logic                m_axis_video_tvalid,
    input  logic                m_axis_video_tready,
    output logic                m_axis_video_tuser,
    output logic                m_axis_video_tlast,

    input logic s_axi_aclk,
    input logic s_axi_aresetn,  // synchronous; leaves the video running

    input  logic [ 7:0] s_axi_awaddr,
    input  logic        s_axi_awvalid,
    output logic        s_axi_awready,
    input  logic [31:0] s_axi_wdata,
    input  logic [ 3:0] s_axi_wstrb,
    input  logic        s_axi_wvalid,
    output logic        s_axi_wready,
    output logic [ 1:0] s_axi_bresp,
    output logic        s_axi_bvalid,
    input  logic        s_axi_bready,
    input  logic [ 7:0] s_axi_araddr,
    input  logic        s_axi_arvalid,
    output logic        s_axi_arready,
    output logic [31:0] s_axi_rdata,
    output logic [ 1:0] s_axi_rresp,
    output logic        s_axi_rvalid,
    input  logic        s_axi_rready,

    output logic irq  // a level, active high, on s_axi_aclk
);

  // BEGIN GENERATED rtl_config registers
  localparam unjag_pkg::config_t Config =
        unjag_pkg::pack(unjag_pkg::SettingFilter, Filter) | unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth) |
        unjag_pkg::pack(unjag_pkg::SettingReachY, ReachY) | unjag_pkg::pack(unjag_pkg::SettingSearch, Search) |
        unjag_pkg::pack(unjag_pkg::SettingLongEdges, LongEdges);
  // END GENERATED
  localparam int FileBits = 32 * unjag_registers_pkg::IpRegisters;
  localparam int FaultBits = unjag_pkg::FaultBits;
  localparam int FrameBits = 8;
  localparam logic [11:0] ResetThreshold = 12'(unjag_pkg::default_threshold(Filter));

  if (ResetWidth != 0 && (ResetWidth < unjag_pkg::LeastSize || ResetWidth > MaxWidth || ResetWidth % PixelsPerClock != 0)) begin : gen_bad_reset_width
    $error("unjag: ResetWidth must be 0, or 16 to MaxWidth and a multiple of PixelsPerClock");
  end
  if (ResetHeight != 0 && (ResetHeight < unjag_pkg::LeastSize || ResetHeight > 65535)) begin : gen_bad_reset_height
    $error("unjag: ResetHeight must be 0, or 16 to 65535");
  end
  if (SameClock != 0 && SameClock != 1) begin : gen_bad_same_clock
    $error("unjag: SameClock must be 0 or 1");
  end

  // ---- The registers ----

  unjag_pkg::settings_t bus_settings;
  logic [FileBits-1:0] status, stored, ones;
  logic writes, busy, unused_fields;
  unjag_register_file #(
      .Config(Config), .Count(unjag_registers_pkg::IpRegisters), .ResetWidth(ResetWidth), .ResetHeight(ResetHeight)
  ) u_file (
      .clk_i(s_axi_aclk), .rst_ni(s_axi_aresetn), .status_i(status), .stored_o(stored), .writes_o(writes), .ones_o(ones),
      .busy_i(busy), .settings_o(bus_settings), .*
  );

  logic [FaultBits-1:0] new_faults, faults, faults_q;
  logic [FrameBits-1:0] new_frames;
  logic [31:0] frames_q;
  logic [1:0] causes_q;  // {fault, frame}
  logic pending, no_clock;
  assign faults = faults_q | new_faults;
  always_ff @(posedge s_axi_aclk) begin
    if (!s_axi_aresetn) begin
      {faults_q, frames_q, causes_q, irq} <= '0;
    end else begin
      faults_q <= faults & ~ones[unjag_registers_pkg::FaultsShortLine+:FaultBits];
      frames_q <= frames_q + 32'(new_frames);
      causes_q <= causes_q & ~ones[unjag_registers_pkg::IrqStatusFrame+:2] | {new_faults != '0, new_frames != '0};
      irq <= (causes_q & stored[unjag_registers_pkg::IrqEnableFrame+:2]) != '0;
    end
  end

  assign status =
      FileBits'(faults) << unjag_registers_pkg::FaultsShortLine |
      FileBits'(unjag_registers_pkg::Version) << unjag_registers_pkg::VersionPatch |
      FileBits'(PixelsPerClock) << unjag_registers_pkg::FormatPixelsPerClock | FileBits'(Bits) << unjag_registers_pkg::FormatBits |
      FileBits'(ColorSpace) << unjag_registers_pkg::FormatColorSpace | FileBits'(Masked) << unjag_registers_pkg::FormatMasked |
      FileBits'(pending) << unjag_registers_pkg::StatusPending | FileBits'(no_clock) << unjag_registers_pkg::StatusNoClock |
      FileBits'(causes_q) << unjag_registers_pkg::IrqStatusFrame | FileBits'(frames_q) << unjag_registers_pkg::FramesCount;

  // ---- The video ----

  unjag_pkg::settings_t settings;
  logic [FaultBits-1:0] core_faults;
  logic core_rst_n, frame_q;
  always_ff @(posedge aclk) frame_q <= aresetn && m_axis_video_tvalid && m_axis_video_tready && m_axis_video_tuser;
  assign unused_fields = ^{stored, ones, settings};

  unjag_ip_link #(
      .SameClock(SameClock != 0), .FrameBits(FrameBits),
      .AfterReset({16'(ResetWidth), 16'(ResetHeight), ResetThreshold, (unjag_pkg::SettingsBits - 2 * 16 - unjag_pkg::DeltaBits)'(0)})
  ) u_link (
      .bus_clk_i(s_axi_aclk), .bus_rst_ni(s_axi_aresetn), .writes_i(writes), .soft_reset_i(ones[unjag_registers_pkg::ResetVideo]),
      .settings_i(bus_settings), .busy_o(busy), .pending_o(pending), .no_clock_o(no_clock), .faults_o(new_faults),
      .frames_o(new_frames), .video_clk_i(aclk), .video_rst_ni(aresetn), .core_rst_no(core_rst_n), .settings_o(settings),
      .faults_i(core_faults), .frame_i(frame_q)
  );

  // With its flags always cleared, the core gives each fault for one clock.
  unjag_core #(
      // BEGIN GENERATED rtl_pass color
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast), .ReachX(ReachX), .ReachY(ReachY),
      .DiagonalReach(DiagonalReach), .Corners(Corners), .Blend(Blend), .ThresholdMin(ThresholdMin), .Splitting(Splitting),
      .SolvedHeights(SolvedHeights), .Search(Search), .Subpixel(Subpixel), .Sharpness(Sharpness), .Detail(Detail), .Soft(Soft),
      .Gain(Gain), .LongEdges(LongEdges), .LongThreshold(LongThreshold), .Masked(Masked), .PixelsPerClock(PixelsPerClock),
      .Bits(Bits), .ColorSpace(ColorSpace)
      // END GENERATED
  ) u_core (
      .aresetn(core_rst_n), .width_i(settings.width), .height_i(settings.height), .threshold_i(settings.threshold),
      .bypass_i(settings.bypass), .keep_left_i(settings.keep_left), .keep_top_i(settings.keep_top),
      .keep_right_i(settings.keep_right), .keep_bottom_i(settings.keep_bottom), .faults_o(core_faults),
      .clear_faults_i({FaultBits{1'b1}}), .*
  );

endmodule
