`timescale 1ns / 1ps

// The video's format: PixelsPerClock, Bits and ColorSpace, which travel in the bundle of parameters.
//
// A beat is the pixels of one clock, side by side in its lanes, with the leftmost in the lowest bits. A
// token describes a beat, and a step moves the windows on by one. The number formats of the deep blend
// are those of c_stream/kernels/deep.h.
package unjag_video_pkg;
  // A core of 8-bit RGB uses few of these.
  // verilator lint_off UNUSEDPARAM

  localparam int DeepLightBits = 17;
  localparam int CodeBits = 16;  // a sample, scaled
  localparam int PartBits = 8;  // of a place between two entries of a table
  localparam int SlopeBits = 11;  // of the difference of those entries
  localparam int TabledBits = 10;  // up to here, a table has the light of every sample

  localparam int InterpolateClocks = 8;
  localparam int DeepEncodeClocks = InterpolateClocks + 3;

  // To be joined to a bundle by |. A bundle without it has one pixel of 8-bit RGB a clock.
  function automatic unjag_pkg::config_t pack_format(input int pixels_per_clock, input int bits, input int color_space);
    pack_format = unjag_pkg::pack(unjag_pkg::SettingMoreLanes, pixels_per_clock - 1) |
                  unjag_pkg::pack(unjag_pkg::SettingMoreBits, bits - unjag_pkg::LevelBits) |
                  unjag_pkg::pack(unjag_pkg::SettingColorSpace, color_space);
  endfunction

  function automatic int lanes(input unjag_pkg::config_t cfg);
    lanes = 1 + unjag_pkg::setting(cfg, unjag_pkg::SettingMoreLanes);
  endfunction

  function automatic int sample_bits(input unjag_pkg::config_t cfg);
    sample_bits = unjag_pkg::LevelBits + unjag_pkg::setting(cfg, unjag_pkg::SettingMoreBits);
  endfunction

  function automatic int color_space(input unjag_pkg::config_t cfg);
    color_space = unjag_pkg::setting(cfg, unjag_pkg::SettingColorSpace);
  endfunction

  function automatic unjag_pkg::config_t format_of(input unjag_pkg::config_t cfg);
    format_of = pack_format(lanes(cfg), sample_bits(cfg), color_space(cfg));
  endfunction

  function automatic bit is_ycbcr(input unjag_pkg::config_t cfg);
    is_ycbcr = color_space(cfg) != unjag_pkg::ColorSpaceRgb;
  endfunction

  // From its lowest bits a pixel is G, B, R; or Y, Cb, Cr; or Y and one of those.
  function automatic int pixel_bits(input unjag_pkg::config_t cfg);
    pixel_bits = (color_space(cfg) == unjag_pkg::ColorSpaceYcbcr422 ? 2 : 3) * sample_bits(cfg);
  endfunction

  function automatic int beat_bits(input unjag_pkg::config_t cfg);
    beat_bits = lanes(cfg) * pixel_bits(cfg);
  endfunction

  // Of a beat that a filter gives. In SMAA T2x and 4x, the first sample as it went in lies above it.
  function automatic int result_bits(input unjag_pkg::config_t cfg);
    int filter;
    filter = unjag_pkg::setting(cfg, unjag_pkg::SettingFilter);
    result_bits = (unjag_pkg::is_smaa(filter) && unjag_pkg::is_temporal(filter) ? 2 : 1) * beat_bits(cfg);
  endfunction

  // A beat, in whole bytes.
  function automatic int tdata_bits(input int pixels_per_clock, input int bits, input int space);
    tdata_bits = (beat_bits(pack_format(pixels_per_clock, bits, space)) + 7) / 8 * 8;
  endfunction

  // The steps in which so many pixels pass.
  function automatic int steps(input int pixels, input int lane_count);
    steps = (pixels + lane_count - 1) / lane_count;
  endfunction

  // ---- The blend ----

  function automatic bit blends_deep(input unjag_pkg::config_t cfg);
    blends_deep = is_ycbcr(cfg) || sample_bits(cfg) != unjag_pkg::LevelBits;
  endfunction

  // A pixel's lowest samples, which are mixed. Subsampled chroma is not.
  function automatic int mixed_channels(input unjag_pkg::config_t cfg);
    mixed_channels = color_space(cfg) == unjag_pkg::ColorSpaceYcbcr422 ? 1 : 3;
  endfunction

  // The lowest of those, which are mixed as light. The rest are mixed as stored.
  function automatic int light_channels(input unjag_pkg::config_t cfg, input int blend);
    light_channels = blend != unjag_pkg::BlendLinear ? 0 : is_ycbcr(cfg) ? 1 : 3;
  endfunction

  function automatic int light_bits(input unjag_pkg::config_t cfg);
    light_bits = blends_deep(cfg) ? DeepLightBits : unjag_pkg::LightBits;
  endfunction

  function automatic int decode_clocks(input unjag_pkg::config_t cfg);
    decode_clocks = sample_bits(cfg) > TabledBits ? InterpolateClocks : unjag_pkg::DecodeClocks;
  endfunction

  function automatic int encode_clocks(input unjag_pkg::config_t cfg);
    encode_clocks = blends_deep(cfg) ? DeepEncodeClocks : unjag_pkg::EncodeClocks;
  endfunction

  // verilator lint_on UNUSEDPARAM
endpackage
