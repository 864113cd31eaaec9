`timescale 1ns / 1ps

// Stops elaboration if a core's parameters are not those that its kernels were made for, or if the
// kernels take longer than its FIFO can absorb.
module unjag_shell_check #(
    parameter unjag_pkg::config_t Config = unjag_kernels_pkg::Config,
    parameter int Clocks = 0  // of the kernels on the longest path, and the steps of the horizontal reach
) (
    output logic unused_o  // some tools would take an empty module for a black box
);

  localparam int StorageClocks = 44;  // the most that any shell and the ports add

  assign unused_o = 1'b0;

  if (unjag_video_pkg::format_of(Config) != '0) begin : gen_bad_format
    $error("unjag: a shell takes one pixel of 8-bit RGB a clock, so PixelsPerClock, Bits and ColorSpace must keep their defaults");
  end else if (unjag_pkg::with_setting(Config, unjag_pkg::SettingMaxWidth, 0) !=
               unjag_pkg::with_setting(unjag_kernels_pkg::Config, unjag_pkg::SettingMaxWidth, 0)) begin : gen_other_kernels
    $error("unjag: only MaxWidth and Masked may differ from the parameters that the kernels were made for");
  end
  if (Clocks + StorageClocks > unjag_pkg::MaxPipelineClocks) begin : gen_too_deep
    $error("unjag: the kernels take more clocks than the FIFO absorbs; make them for a slower clock");
  end

endmodule
