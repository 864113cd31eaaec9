`timescale 1ns / 1ps

// A window along the line. Latency: WindowClocks, and the steps in which Ahead pixels pass.
// Its centre is a beat, so each lane finds its own window as many places up as its number.
//
// It knows nothing of borders: beyond a line's ends it holds the neighbouring lines, or the data of
// steps without pixels. Synthesis keeps only the part that is read.
module unjag_window #(
    parameter int Width = 1,
    parameter int Lanes = 1,
    parameter int Behind = 1,  // places left of the centre
    parameter int Ahead = 1,  // places right of it; at least 1
    parameter int Seen = Ahead,  // of those, the nearest, which are output; the rest wait in RAM
    localparam int Places = Behind + Lanes + Seen
) (
    input  logic                               clk_i,
    input  logic                               rst_ni,
    input  unjag_pkg::token_t                  token_i,
    input  logic              [ Lanes*Width-1:0] data_i,
    output unjag_pkg::token_t                  token_o,  // the centre's
    output logic              [Places*Width-1:0] window_o  // the leftmost in the lowest bits
);

  localparam int FlagBits = unjag_pkg::TokenBits - 2;
  localparam int BeatBits = Lanes * Width;
  localparam int Steps = unjag_video_pkg::steps(Ahead, Lanes);
  localparam int SeenSteps = unjag_video_pkg::steps(Seen, Lanes);
  localparam int HeldBits = Behind * Width + (1 + SeenSteps) * BeatBits;

  logic [BeatBits-1:0] entering;
  logic [HeldBits-1:0] places_q;
  logic [FlagBits-1:0] flags;
  unjag_shift_ram #(.Width(BeatBits), .Length(Steps - SeenSteps)) u_unseen (.clk_i, .rst_ni, .shift_i(token_i.step), .data_i, .data_o(entering));
  unjag_shift_ram #(.Width(FlagBits), .Length(Steps + 1)) u_flags (
      .clk_i, .rst_ni, .shift_i(token_i.step), .data_i(token_i[FlagBits-1:0]), .data_o(flags)
  );
  always_ff @(posedge clk_i) if (token_i.step) places_q <= HeldBits'({entering, places_q} >> BeatBits);

  logic [Steps-1:0] pixels_ahead_q;
  logic step_q, pixel_q;
  always_ff @(posedge clk_i) begin
    if (!rst_ni) begin
      {pixels_ahead_q, step_q, pixel_q} <= '0;
    end else begin
      if (token_i.step) pixels_ahead_q <= Steps'({pixels_ahead_q, token_i.pixel});
      step_q  <= token_i.step;
      pixel_q <= token_i.step && pixels_ahead_q[Steps-1];
    end
  end

  assign window_o = places_q[Places*Width-1:0];
  assign token_o = {step_q, pixel_q, flags};

endmodule
