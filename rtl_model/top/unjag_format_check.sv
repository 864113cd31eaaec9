`timescale 1ns / 1ps

// Stops elaboration, with the parameter's name, if the video's format is not one that the filter takes.
module unjag_format_check #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa)
) (
    output logic unused_o  // some tools would take an empty module for a black box
);

  localparam int Lanes = unjag_video_pkg::lanes(Config);
  localparam int Bits = unjag_video_pkg::sample_bits(Config);
  localparam int Space = unjag_video_pkg::color_space(Config);
  localparam bit TakesAll = unjag_pkg::is_deep(unjag_pkg::setting(Config, unjag_pkg::SettingFilter)) && unjag_pkg::plane_stream_bits(Config) == 0;

  assign unused_o = 1'b0;

  if (Lanes != 1 && Lanes != 2 && Lanes != 4) begin : gen_bad_lanes
    $error("unjag: PixelsPerClock must be 1, 2 or 4");
  end else if (Lanes != 1 && !TakesAll) begin : gen_bad_lanes
    $error("unjag: PixelsPerClock must be 1, except in a morphological or fitted filter that reads no plane");
  end
  if (Bits != 8 && Bits != 10 && Bits != 12) begin : gen_bad_bits
    $error("unjag: Bits must be 8, 10 or 12");
  end else if (Bits != 8 && !TakesAll) begin : gen_bad_bits
    $error("unjag: Bits must be 8, except in a morphological or fitted filter that reads no plane");
  end
  if (Space < unjag_pkg::ColorSpaceRgb || Space > unjag_pkg::ColorSpaceYcbcr422) begin : gen_bad_space
    $error("unjag: ColorSpace must be 0 (rgb), 1 (ycbcr444) or 2 (ycbcr422)");
  end else if (Space != unjag_pkg::ColorSpaceRgb && !TakesAll) begin : gen_bad_space
    $error("unjag: ColorSpace must be 0 (rgb), except in a morphological or fitted filter that reads no plane");
  end

endmodule
