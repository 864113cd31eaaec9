`timescale 1ns / 1ps

// Watches the input and the output of an AXI4-Stream Video design, and compares each pixel that comes out with the
// library's. It drives nothing, so it can be bound into the design. Any latency, gaps and back-pressure will do.
// verilator lint_off BLKSEQ
module unjag_scoreboard #(
    parameter string Options = "",  // the program's, such as "-f lutaa --threshold 0.05"
    parameter int DataBits = 24,
    parameter int RedBit = 16,  // the lowest of its eight in TDATA
    parameter int GreenBit = 0,
    parameter int BlueBit = 8,
    parameter bit EndsIdle = 1'b1,  // if not, the simulation may end with a frame under way
    parameter int Masked = 0  // 1 if bit 1 of the input's TUSER keeps the pixel
) (
    input logic                aclk,
    input logic                aresetn,
    input logic [        15:0] width_i,  // taken with each frame's first pixel, as `options` is
    input logic [        15:0] height_i,
    input logic [DataBits-1:0] s_axis_video_tdata,
    input logic                s_axis_video_tvalid,
    input logic                s_axis_video_tready,
    input logic [    Masked:0] s_axis_video_tuser,
    input logic                s_axis_video_tlast,
    input logic [DataBits-1:0] m_axis_video_tdata,
    input logic                m_axis_video_tvalid,
    input logic                m_axis_video_tready,
    input logic                m_axis_video_tuser,
    input logic                m_axis_video_tlast
);

  import unjag_dpi_pkg::*;

  // For the testbench, by their hierarchical names. It may change `options` and the rectangle between frames.
  string options = Options;
  int keep_left = 0, keep_top = 0, keep_right = 0, keep_bottom = 0;
  int frames = 0;  // that have come out whole
  int errors = 0;

  typedef struct packed {
    logic tuser, tlast;
    logic [23:0] rgb;
  } beat_t;

  typedef struct packed {
    logic ends_frame;
    logic [15:0] x, y;
    beat_t beat;
  } expected_t;

  // A core's pixel may come before the library has its row, so either queue may wait for the other.
  expected_t expected[$];
  beat_t received[$];
  chandle model = unjag_dpi_new();
  int width = 0, pixels = 0, pixels_in = 0, pixels_out = 0, frames_in = 0;

  function automatic logic [23:0] rgb_of(input logic [DataBits-1:0] data);
    return {data[RedBit+:8], data[GreenBit+:8], data[BlueBit+:8]};
  endfunction

  function automatic string text_of(input beat_t beat);
    return $sformatf("RGB %h, TUSER %b, TLAST %b", beat.rgb, beat.tuser, beat.tlast);
  endfunction

  // Later errors mostly follow from the first, so they are only counted.
  task automatic fail(input string problem);
    errors++;
    if (errors == 1) $error("unjag: %s", problem);
  endtask

  task automatic start_frame();
    string problem;
    if (pixels_in != pixels) fail($sformatf("the input's frame %0d ends after %0d of %0d pixels", frames_in - 1, pixels_in, pixels));
    problem = unjag_dpi_start(model, options, int'(width_i), int'(height_i));
    if (problem != "") $fatal(1, "unjag: %s", problem);
    unjag_dpi_set_keep(model, keep_left, keep_top, keep_right, keep_bottom);
    width = int'(width_i);
    pixels = width * int'(height_i);
    pixels_in = 0;
    pixels_out = 0;
    frames_in++;
  endtask

  task automatic take_input();
    expected_t next;
    logic kept = Masked != 0 && s_axis_video_tuser[Masked];
    if (pixels_in == pixels) fail($sformatf("the input's frame %0d has more than %0d pixels", frames_in - 1, pixels));
    else if (s_axis_video_tlast !== (pixels_in % width == width - 1) || $isunknown({rgb_of(s_axis_video_tdata), kept}))
      fail($sformatf("the input's frame %0d has a wrong TLAST, or an X, at x %0d, y %0d", frames_in - 1, pixels_in % width, pixels_in / width));
    if (kept) unjag_dpi_put_kept(model, int'(rgb_of(s_axis_video_tdata)));
    else unjag_dpi_put(model, int'(rgb_of(s_axis_video_tdata)));
    pixels_in++;
    for (int rgb = unjag_dpi_get(model); rgb >= 0; rgb = unjag_dpi_get(model)) begin
      next.x = 16'(pixels_out % width);
      next.y = 16'(pixels_out / width);
      next.beat = {pixels_out == 0, pixels_out % width == width - 1, 24'(rgb)};
      pixels_out++;
      next.ends_frame = pixels_out == pixels;
      expected.push_back(next);
    end
  endtask

  task automatic compare();
    expected_t wanted = expected.pop_front();
    beat_t got = received.pop_front();
    if (got !== wanted.beat)
      fail($sformatf("frame %0d, x %0d, y %0d is %s; the library gives %s", frames, wanted.x, wanted.y, text_of(got), text_of(wanted.beat)));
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
        if (pixels != 0) take_input();
      end
      if (m_axis_video_tvalid && m_axis_video_tready)
        received.push_back({m_axis_video_tuser, m_axis_video_tlast, rgb_of(m_axis_video_tdata)});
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
