`timescale 1ns / 1ps

// Turns a video stream, however broken, into tokens for whole lines of the right width, and follows
// each frame with the lines that drain the filter. docs/cores.md gives the rule for each fault.
module unjag_framer #(
    parameter int Width = 24,  // of the data: a pixel, and whatever planes go with it
    parameter int MaxWidth = 1920,
    parameter int DrainLines = 0,
    parameter int PixelsPerClock = 1  // in a word, of which a line must be a whole number
) (
    input  logic                                            clk_i,
    input  logic                                            rst_ni,
    input  logic                                            valid_i,
    output logic                                            ready_o,
    input  logic                 [               Width-1:0] data_i,
    input  logic                                            start_i,     // of a frame
    input  logic                                            end_i,       // of a line
    input  unjag_pkg::settings_t                            settings_i,  // steady from start_i on
    input  logic                                            hold_i,      // keeps a frame from starting
    input  logic                                            room_i,      // low for back-pressure
    output unjag_pkg::token_t                               token_o,
    output logic                 [               Width-1:0] data_o,
    output unjag_pkg::settings_t                            settings_o,  // of the current frame, until its last token
    output logic                 [unjag_pkg::FaultBits-1:0] faults_o     // for one clock each
);

  localparam int SizeBits = unjag_pkg::SizeBits;
  localparam int LaneBits = $clog2(PixelsPerClock);
  localparam int ColumnBits = $clog2(MaxWidth / PixelsPerClock + 1);
  localparam int DrainBits = $clog2(DrainLines + 2);

  // One-hot, for speed.
  localparam int Idle = 0;  // until a start of frame
  localparam int Load = 1;  // the counters, with the new frame's size
  localparam int CheckSize = 2;  // against the limits
  localparam int Drop = 3;  // the first pixel of a frame that is outside them; Idle drops the rest
  localparam int Active = 4;  // takes pixels from the stream
  localparam int Pad = 5;  // a short line
  localparam int Skip = 6;  // the excess of a long line
  localparam int Drain = 7;
  localparam int States = 8;

  logic [States-1:0] state_q, state_d;
  logic [ColumnBits-1:0] columns_left_q;
  logic [SizeBits-1:0] lines_left_q;
  logic [DrainBits-1:0] drains_left_q;
  logic first_q, last_q, top_q;  // of the next token
  logic last_line_q, last_drain_q;
  logic expects_sof_q;  // the frame's first pixel is yet to be taken
  logic truncated_q;  // the next frame has started early
  logic fits_q;
  logic flagged_q;  // the pixels before the next start of frame belong to a fault already flagged

  logic early_sof, taken, emit, line_ends;
  assign early_sof = valid_i && start_i && !expects_sof_q;
  assign taken = state_q[Active] && room_i && valid_i && !early_sof;
  assign emit = taken || ((state_q[Pad] || state_q[Drain]) && room_i);
  assign line_ends = emit && last_q;
  assign ready_o = state_q[Drop] || ((state_q[Idle] || state_q[Skip]) && !start_i) ||
                   (state_q[Active] && room_i && (expects_sof_q || !start_i));

  localparam int AfterFrame = DrainLines > 0 ? Drain : Idle;

  always_comb begin
    state_d = '0;
    if (state_q[Idle]) begin
      if (valid_i && start_i && !hold_i) state_d[Load] = 1'b1;
      else state_d[Idle] = 1'b1;
    end
    if (state_q[Load]) state_d[CheckSize] = 1'b1;
    if (state_q[CheckSize]) begin
      if (fits_q) state_d[Active] = 1'b1;
      else state_d[Drop] = 1'b1;
    end
    if (state_q[Drop]) state_d[Idle] = 1'b1;
    if (state_q[Active]) begin
      if (early_sof && !first_q) state_d[Pad] = 1'b1;
      else if (early_sof || (taken && last_q && last_line_q)) state_d[AfterFrame] = 1'b1;
      else if (taken && last_q && !end_i) state_d[Skip] = 1'b1;
      else if (taken && !last_q && end_i) state_d[Pad] = 1'b1;
      else state_d[Active] = 1'b1;
    end
    if (state_q[Pad]) begin
      if (!(room_i && last_q)) state_d[Pad] = 1'b1;
      else if (last_line_q || truncated_q) state_d[AfterFrame] = 1'b1;
      else state_d[Active] = 1'b1;
    end
    if (state_q[Skip]) begin
      if (valid_i && (start_i || end_i)) state_d[Active] = 1'b1;
      else state_d[Skip] = 1'b1;
    end
    if (state_q[Drain]) begin
      if (room_i && last_q && last_drain_q) state_d[Idle] = 1'b1;
      else state_d[Drain] = 1'b1;
    end
  end

  logic too_long;
  assign too_long = taken && last_q && !end_i;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) begin
      state_q <= States'(1 << Idle);
      {flagged_q, faults_o, token_o.step, token_o.pixel} <= '0;
    end else begin
      state_q <= state_d;
      if (state_q[Load]) flagged_q <= 1'b0;
      else if (state_q[Drop] || (too_long && last_line_q)) flagged_q <= 1'b1;

      faults_o[unjag_pkg::FaultShortLine] <= taken && !last_q && end_i;
      faults_o[unjag_pkg::FaultLongLine] <= too_long;
      faults_o[unjag_pkg::FaultShortFrame] <= state_q[Active] && early_sof;
      faults_o[unjag_pkg::FaultLongFrame] <= state_q[Idle] && valid_i && !start_i && !flagged_q;
      faults_o[unjag_pkg::FaultSize] <= state_q[Drop];
      faults_o[unjag_pkg::FaultBlanking] <= 1'b0;

      token_o.step <= emit || first_q;
      token_o.pixel <= emit;
    end
    token_o.first <= first_q;
    token_o.last <= last_q;
    token_o.top <= top_q;
    token_o.past <= state_q[Drain];
    token_o.keep <= 1'b0;
    // Nothing reads these. A constant would do, but Yosys takes minutes to propagate one down the pipeline.
    token_o.side <= {valid_i, start_i, end_i};
  end

  // Padding and draining repeat the last word. With planes or lanes the word is so wide that its enable needs
  // a register of its own.
  if (Width > unjag_pkg::PixelBits + 8) begin : gen_wide
    logic repeats_q;
    always_ff @(posedge clk_i) begin
      repeats_q <= state_d[Pad] || state_d[Drain];
      if (!repeats_q) data_o <= data_i;
    end
  end else begin : gen_narrow
    always_ff @(posedge clk_i) if (state_q[Active] && valid_i) data_o <= data_i;
  end

  // The flags for the end of a line and of a frame are registered ahead of time. A frame is large
  // enough for that.
  always_ff @(posedge clk_i) begin
    // This enable reaches all over the chip, so it does not wait for the start of a frame.
    if (state_q[Idle] && !hold_i) settings_o <= settings_i;
    // verilator lint_off CMPCONST
    fits_q <= settings_o.width >= SizeBits'(unjag_pkg::LeastSize) &&
              {1'b0, settings_o.width} <= (SizeBits + 1)'(MaxWidth) &&  // always, at 65535
              (settings_o.width & SizeBits'(PixelsPerClock - 1)) == '0 && settings_o.height >= SizeBits'(unjag_pkg::LeastSize);
    // verilator lint_on CMPCONST

    // The handshake is too slow to enable a counter, so a word is counted a clock late, while token_o has it.
    if (first_q) columns_left_q <= settings_o.width[LaneBits+:ColumnBits];
    else if (token_o.pixel) columns_left_q <= columns_left_q - 1'b1;
    if (!rst_ni || state_q[Idle]) {first_q, last_q} <= 2'b10;
    else if (emit) {first_q, last_q} <= {last_q, !first_q && columns_left_q == ColumnBits'({1'b1, token_o.pixel})};

    if (state_q[Load]) begin
      lines_left_q  <= settings_o.height;
      drains_left_q <= DrainBits'(DrainLines);
    end else if (token_o.pixel && token_o.last) begin
      lines_left_q <= lines_left_q - 1'b1;
      if (token_o.past) drains_left_q <= drains_left_q - 1'b1;
    end
    last_line_q  <= lines_left_q == SizeBits'(1);
    last_drain_q <= drains_left_q == DrainBits'(1);

    top_q <= state_q[Load] || (top_q && !line_ends);
    expects_sof_q <= state_q[Load] || (expects_sof_q && !taken);
    truncated_q <= !state_q[Load] && (truncated_q || (state_q[Active] && early_sof));
  end

endmodule
