`timescale 1ns / 1ps

// A window along the line, where the line's first and last pixels repeat outwards.
// Latency: WindowClocks and Reach steps. Places between the centre and the rightmost leave through a
// multiplexer, and the others straight from registers.
module unjag_clamped_window #(
    parameter int Width = 1,
    parameter int Lanes = 1,  // as unjag_window's
    parameter int Reach = 1  // places on each side of the centre; with one lane any number, and otherwise 1
) (
    input  logic                                      clk_i,
    input  logic                                      rst_ni,
    input  unjag_pkg::token_t                         token_i,
    input  logic              [          Lanes*Width-1:0] data_i,
    output unjag_pkg::token_t                         token_o,  // the centre's
    output logic              [(2*Reach+Lanes)*Width-1:0] window_o  // the leftmost in the lowest bits
);

  localparam int BeatBits = Lanes * Width;

  logic ends_line;
  assign ends_line = unjag_pkg::ends_line(token_i);

  // From the centre rightwards, as they came.
  logic [(Reach+1)*BeatBits-1:0] ahead;
  unjag_window #(.Width(BeatBits), .Behind(0), .Ahead(Reach)) u_ahead (
      .clk_i, .rst_ni, .token_i, .data_i, .token_o, .window_o(ahead)
  );
  assign window_o[Reach*Width+:BeatBits] = ahead[BeatBits-1:0];

  logic unused_lanes;
  assign unused_lanes = ^ahead;

  // For each of those places: the latest pixel of its line, and whether that is the line's last.
  logic [Reach*Width-1:0] latest_q, behind_q;
  logic [(Reach+1)*Width-1:0] latest;
  logic [Reach:1] closed_q, first_q;
  assign latest = {ahead[(Reach+1)*BeatBits-1-:Width], latest_q};
  always_ff @(posedge clk_i) begin
    if (token_i.step) begin
      first_q <= Reach'({token_i.first, first_q} >> 1);
      closed_q <= ends_line ? '1 : Reach'({1'b0, closed_q} >> 1);
      for (int n = 1; n <= Reach; n++)
        latest_q[(n-1)*Width+:Width] <= closed_q[n] ? latest[n*Width+:Width] : data_i[Width-1:0];
      behind_q <= first_q[1] ? {Reach{ahead[BeatBits+:Width]}} : window_o[BeatBits+:Reach*Width];
    end
  end
  assign window_o[Reach*Width-1:0] = behind_q;
  assign window_o[(2*Reach+Lanes-1)*Width+:Width] = latest[Width-1:0];

  if (Reach > 1) begin : gen_between
    logic [Reach:1] last_q;
    always_ff @(posedge clk_i) if (token_i.step) last_q <= {ends_line, last_q[Reach:2]};
    for (genvar n = 1; n < Reach; n++) begin : gen_place
      logic outside_q;
      always_ff @(posedge clk_i) if (token_i.step) outside_q <= last_q[n:1] != '0;
      assign window_o[(Reach+n)*Width+:Width] = outside_q ? latest_q[Width-1:0] : ahead[n*Width+:Width];
    end
  end

endmodule
