`timescale 1ns / 1ps

// Watches the input and the output of an AXI4-Stream Video design, and compares each pixel that comes out with the
// library's. It drives nothing, so it can be bound into the design. Any latency, gaps and back-pressure will do.
// verilator lint_off BLKSEQ
module unjag_scoreboard #(
    parameter string Options = "",  // the program's, such as "-f lutaa --threshold 0.05"
    parameter int PixelsPerClock = 1,  // these three are as the cores'
    parameter int Bits = 8,
    parameter int ColorSpace = 0,
    parameter int PixelBits = (ColorSpace == 2 ? 2 : 3) * Bits,  // from one pixel in TDATA to the next
    parameter int DataBits = (PixelsPerClock * PixelBits + 7) / 8 * 8,
    parameter int RedBit = 2 * Bits,  // the lowest of red or Cr in a pixel
    parameter int GreenBit = 0,  // or of Y
    parameter int BlueBit = Bits,  // or of Cb, or of 4:2:2's chroma
    parameter bit EndsIdle = 1'b1,  // if not, the simulation may end with a frame under way
    parameter int Masked = 0  // 1 if the input's TUSER has a bit from 1 up that keeps each pixel
) (
    input logic                           aclk,
    input logic                           aresetn,
    input logic [                   15:0] width_i,  // taken with each frame's first pixel, as `options` is
    input logic [                   15:0] height_i,
    input logic [           DataBits-1:0] s_axis_video_tdata,
    input logic                           s_axis_video_tvalid,
    input logic                           s_axis_video_tready,
    input logic [Masked*PixelsPerClock:0] s_axis_video_tuser,
    input logic                           s_axis_video_tlast,
    input logic [           DataBits-1:0] m_axis_video_tdata,
    input logic                           m_axis_video_tvalid,
    input logic                           m_axis_video_tready,
    input logic                           m_axis_video_tuser,
    input logic                           m_axis_video_tlast
);

  import unjag_dpi_pkg::*;

  // For the testbench, by their hierarchical names. It may change `options` and the rectangle between frames.
  string options = Options;
  int keep_left = 0, keep_top = 0, keep_right = 0, keep_bottom = 0;
  int frames = 0;  // that have come out whole
  int errors = 0;

  typedef struct packed {
    logic tuser, tlast;
    logic [3*Bits-1:0] samples;
  } pixel_t;

  typedef struct packed {
    logic ends_frame;
    logic [15:0] x, y;
    pixel_t pixel;
  } expected_t;

  // A core's pixel may come before the library has its row, so either queue may wait for the other.
  expected_t expected[$];
  pixel_t received[$];
  chandle model = unjag_dpi_new();
  int width = 0, pixels = 0, pixels_in = 0, pixels_out = 0, frames_in = 0;

  // A beat's TUSER goes with its first pixel, and its TLAST with its last.
  function automatic pixel_t pixel_of(input logic [DataBits-1:0] data, input logic tuser, input logic tlast, input int lane);
    logic [Bits-1:0] red = Bits'(data >> lane * PixelBits + RedBit), green = Bits'(data >> lane * PixelBits + GreenBit),
                     blue = Bits'(data >> lane * PixelBits + BlueBit);
    return {lane == 0 && tuser, lane == PixelsPerClock - 1 && tlast,
            ColorSpace == 0 ? {red, green, blue} : ColorSpace == 1 ? {green, blue, red} : {Bits'(0), green, blue}};
  endfunction

  function automatic string text_of(input pixel_t pixel);
    string space = ColorSpace == 0 ? "RGB" : "YCbCr";
    return $sformatf("%s %h, TUSER %b, TLAST %b", space, pixel.samples, pixel.tuser, pixel.tlast);
  endfunction

  // Later errors mostly follow from the first, so they are only counted.
  task automatic fail(input string problem);
    errors++;
    if (errors == 1) $error("unjag: %s", problem);
  endtask

  task automatic start_frame();
    string problem, space = ColorSpace == 0 ? "rgb" : ColorSpace == 1 ? "ycbcr444" : "ycbcr422";
    if (pixels_in != pixels) fail($sformatf("the input's frame %0d ends after %0d of %0d pixels", frames_in - 1, pixels_in, pixels));
    problem = unjag_dpi_start(model, $sformatf("%s --component-bits %0d --color-space %s", options, Bits, space), int'(width_i), int'(height_i));
    if (problem != "") $fatal(1, "unjag: %s", problem);
    unjag_dpi_set_keep(model, keep_left, keep_top, keep_right, keep_bottom);
    width = int'(width_i);
    pixels = width * int'(height_i);
    pixels_in = 0;
    pixels_out = 0;
    frames_in++;
  endtask

  task automatic take_input(input int lane);
    expected_t next;
    pixel_t pixel = pixel_of(s_axis_video_tdata, s_axis_video_tuser[0], s_axis_video_tlast, lane);
    logic kept = 1'(s_axis_video_tuser >> 1 + lane);
    if (pixels_in == pixels) fail($sformatf("the input's frame %0d has more than %0d pixels", frames_in - 1, pixels));
    else if (pixel.tlast !== (pixels_in % width == width - 1) || $isunknown({pixel, kept}))
      fail($sformatf("the input's frame %0d has a wrong TLAST, or an X, at x %0d, y %0d", frames_in - 1, pixels_in % width, pixels_in / width));
    unjag_dpi_put_samples(model, longint'(pixel.samples), int'(kept));
    pixels_in++;
    for (longint samples = unjag_dpi_get_samples(model); samples >= 0; samples = unjag_dpi_get_samples(model)) begin
      next.x = 16'(pixels_out % width);
      next.y = 16'(pixels_out / width);
      next.pixel = {pixels_out == 0, pixels_out % width == width - 1, (3 * Bits)'(samples)};
      pixels_out++;
      next.ends_frame = pixels_out == pixels;
      expected.push_back(next);
    end
  endtask

  task automatic compare();
    expected_t wanted = expected.pop_front();
    pixel_t got = received.pop_front();
    if (got !== wanted.pixel)
      fail($sformatf("frame %0d, x %0d, y %0d is %s; the library gives %s", frames, wanted.x, wanted.y, text_of(got), text_of(wanted.pixel)));
    if (wanted.ends_frame) frames++;
  endtask

  // Input before the first start of frame is ignored. A reset drops whatever is under way.
  always @(posedge aclk) begin
    if (aresetn !== 1'b1) begin
      expected.delete();
      received.delete();
      pixels = 0;
      pixels_in = 0;
    end else begin
      if (s_axis_video_tvalid && s_axis_video_tready) begin
        if (s_axis_video_tuser[0]) start_frame();
        for (int lane = 0; lane < PixelsPerClock; lane++) if (pixels != 0) take_input(lane);
      end
      if (m_axis_video_tvalid && m_axis_video_tready)
        for (int lane = 0; lane < PixelsPerClock; lane++)
          received.push_back(pixel_of(m_axis_video_tdata, m_axis_video_tuser, m_axis_video_tlast, lane));
      while (expected.size() != 0 && received.size() != 0) compare();
      if (received.size() != 0 && pixels_in == pixels) begin
        fail($sformatf("a pixel comes out that no input accounts for, after %0d frames", frames));
        received.delete();
      end
    end
  end

  final begin
    $display("unjag: %0d frames compared, %0d errors, %0d pixels still awaited", frames, errors, expected.size());
    if (errors == 0 && frames == 0) $error("unjag: no whole frame came out");
    else if (errors == 0 && EndsIdle && (expected.size() != 0 || pixels_in != pixels))
      $error("unjag: the simulation ends before frame %0d has come out", frames);
    unjag_dpi_delete(model);
  end

endmodule
// verilator lint_on BLKSEQ
