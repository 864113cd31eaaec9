`timescale 1ns / 1ps

// From a video stream, and that of a plane if there is one, to the tokens of whole frames. Here and
// elsewhere, sof is the start of a frame (TUSER) and eol the end of a line (TLAST).
module unjag_stream_in #(
    parameter int MaxWidth = 1920,
    parameter int DrainLines = 0,  // at least 1 with a plane
    parameter int Lanes = 1,
    parameter int PixelBits = unjag_pkg::PixelBits,  // of all the lanes
    parameter bit HasPlane = 1'b0,
    parameter int PlaneBits = 8,
    parameter bit Masked = 1'b0  // or mask_o is 0
) (
    input logic clk_i,
    input logic rst_ni,

    input  logic                                            valid_i,
    output logic                                            ready_o,
    input  logic                                            sof_i,
    input  logic                                            eol_i,
    input  logic                 [               Lanes-1:0] mask_i,
    input  logic                 [           PixelBits-1:0] pixel_i,
    input  unjag_pkg::settings_t                            settings_i,  // taken with a frame's first pixel

    input  logic                 plane_valid_i,
    output logic                 plane_ready_o,
    input  logic                 plane_sof_i,
    input  logic [PlaneBits-1:0] plane_i,

    input  logic                                            hold_i,      // keeps the next frame from starting
    input  logic                                            room_i,      // low for back-pressure
    output unjag_pkg::token_t                               token_o,
    output logic                 [               Lanes-1:0] mask_o,
    output logic                 [           PixelBits-1:0] pixel_o,
    output logic                 [           PlaneBits-1:0] plane_o,
    output unjag_pkg::settings_t                            settings_o,
    output logic                 [unjag_pkg::FaultBits-1:0] faults_o     // for one clock each
);

  localparam int VideoBits = PixelBits + (Masked ? Lanes : 0);  // the mask travels above the pixels

  unjag_pkg::settings_t next_settings_q;
  always_ff @(posedge clk_i) if (valid_i && ready_o && sof_i) next_settings_q <= settings_i;

  logic video_valid, video_ready, video_sof, video_eol;
  logic [VideoBits-1:0] video_pixel;
  unjag_ping_pong #(.Width(VideoBits)) u_input (
      .clk_i, .rst_ni, .valid_i, .ready_o, .flags_i({sof_i, eol_i}), .data_i(VideoBits'({mask_i, pixel_i})),
      .valid_o(video_valid), .ready_i(video_ready), .flags_o({video_sof, video_eol}), .data_o(video_pixel)
  );

  logic in_valid, in_ready, in_sof, in_eol, out_of_step;
  logic [VideoBits-1:0] in_pixel;
  logic [PlaneBits-1:0] in_plane;
  if (HasPlane) begin : gen_plane
    logic frame_over_q;
    always_ff @(posedge clk_i) begin
      if (!rst_ni || token_o.pixel && token_o.past) frame_over_q <= 1'b1;
      else if (in_valid && in_ready && in_sof) frame_over_q <= 1'b0;
    end
    unjag_join #(.Width(VideoBits), .PlaneBits(PlaneBits)) u_join (
        .clk_i, .rst_ni, .valid_i(video_valid), .ready_o(video_ready), .sof_i(video_sof), .eol_i(video_eol),
        .data_i(video_pixel), .plane_valid_i, .plane_ready_o, .plane_sof_i, .plane_i,
        .frame_over_i(frame_over_q), .valid_o(in_valid), .ready_i(in_ready), .sof_o(in_sof), .eol_o(in_eol),
        .data_o(in_pixel), .plane_o(in_plane), .out_of_step_o(out_of_step)
    );
  end else begin : gen_no_plane
    logic unused_plane;
    assign unused_plane = ^{plane_i, plane_valid_i, plane_sof_i};
    assign {in_valid, in_sof, in_eol, in_pixel} = {video_valid, video_sof, video_eol, video_pixel};
    assign video_ready = in_ready;
    assign {plane_ready_o, in_plane, out_of_step} = '0;
  end

  logic [unjag_pkg::FaultBits-1:0] framing_faults;
  logic [VideoBits-1:0] pixel;
  unjag_framer #(.Width(PlaneBits + VideoBits), .MaxWidth(MaxWidth), .DrainLines(DrainLines), .PixelsPerClock(Lanes)) u_framer (
      .clk_i, .rst_ni, .valid_i(in_valid), .ready_o(in_ready), .data_i({in_plane, in_pixel}), .start_i(in_sof),
      .end_i(in_eol), .settings_i(next_settings_q), .hold_i, .room_i, .token_o, .data_o({plane_o, pixel}),
      .settings_o, .faults_o(framing_faults)
  );
  assign {mask_o, pixel_o} = (Lanes + PixelBits)'(pixel);
  assign faults_o = framing_faults | unjag_pkg::FaultBits'(out_of_step) << unjag_pkg::FaultPlane;

endmodule
