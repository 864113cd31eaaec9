`timescale 1ns / 1ps

// Each lane's pixel and its four neighbours, from a column of three. Latency: WindowClocks and one step.
//
//          up
//    left  own  right
//         down
module unjag_cross_window #(
    parameter int Width = 1,
    parameter int Lanes = 1,
    parameter bit Clamped = 1'b1  // a line's first and last pixels repeat outwards
) (
    input  logic                                  clk_i,
    input  logic                                  rst_ni,
    input  unjag_pkg::token_t                     token_i,
    input  logic              [Lanes*3*Width-1:0] column_i,    // {up, own, down}
    output unjag_pkg::token_t                     token_o,
    output logic              [  Lanes*Width-1:0] own_o,
    output logic              [Lanes*4*Width-1:0] neighbors_o  // {right, left, down, up}
);

  logic [Lanes*Width-1:0] beat;
  logic [(Lanes+2)*Width-1:0] row;
  if (Clamped) begin : gen_clamped
    unjag_clamped_window #(.Width(Width), .Lanes(Lanes)) u_row (.clk_i, .rst_ni, .token_i, .data_i(beat), .token_o, .window_o(row));
  end else begin : gen_open
    unjag_window #(.Width(Width), .Lanes(Lanes)) u_row (.clk_i, .rst_ni, .token_i, .data_i(beat), .token_o, .window_o(row));
  end
  assign own_o = row[Width+:Lanes*Width];

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [Width-1:0] up, down;
    logic [2*Width-1:0] vertical_q, vertical_q2;
    assign {up, beat[lane*Width+:Width], down} = column_i[lane*3*Width+:3*Width];
    always_ff @(posedge clk_i) if (token_i.step) {vertical_q2, vertical_q} <= {vertical_q, down, up};
    assign neighbors_o[lane*4*Width+:4*Width] = {row[(lane+2)*Width+:Width], row[lane*Width+:Width], vertical_q2};
  end

endmodule
