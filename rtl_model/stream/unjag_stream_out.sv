`timescale 1ns / 1ps

// From tokens to a stream with back-pressure, without the lines that are marked as past.
module unjag_stream_out #(
    parameter int Width = unjag_pkg::PixelBits,
    parameter int Slack = unjag_pkg::MaxPipelineClocks  // as unjag_fifo's, with the clock that is spent here
) (
    input  logic                          clk_i,
    input  logic                          rst_ni,
    input  logic                          live_i,   // low while the tokens are from before a reset
    input  unjag_pkg::token_t             token_i,
    input  logic              [Width-1:0] data_i,
    output logic                          room_o,
    output logic                          valid_o,
    input  logic                          ready_i,
    output logic                          sof_o,
    output logic                          eol_o,
    output logic              [Width-1:0] data_o
);

  logic put_q, room;
  logic [Width+1:0] word_q;
  always_ff @(posedge clk_i) begin
    put_q  <= rst_ni && live_i && token_i.pixel && !token_i.past;
    word_q <= {unjag_pkg::starts_frame(token_i), token_i.last, data_i};
    room_o <= rst_ni && room;  // it crosses the chip to the framer
  end

  unjag_fifo #(.Width(Width + 2), .Slack(Slack + 1)) u_fifo (
      .clk_i, .rst_ni, .put_i(put_q), .data_i(word_q), .room_o(room), .valid_o, .ready_i, .data_o({sof_o, eol_o, data_o})
  );

endmodule
