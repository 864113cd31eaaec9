`timescale 1ns / 1ps

// How busy a line is about a pixel: the count of its left edges, up to a limit. Latency: SearchClocks + 1.
module unjag_lutaa_ui_busy #(
    localparam int Places = 2 * unjag_lutaa_pkg::BusyReach,
    localparam int BusyBits = unjag_lutaa_pkg::BusyBits
) (
    input  logic                clk_i,
    input  logic [  Places-1:0] lefts_i,   // the pixel's own is the last of the lower half
    input  logic [  Places-1:0] firsts_i,  // of a line
    output logic [BusyBits-1:0] busy_o
);

  localparam int Own = Places / 2 - 1;

  // Those that no start of a line parts from the pixel.
  logic [Places-1:0] edges_q;
  for (genvar n = 0; n < Places; n++) begin : gen_place
    localparam int Low = (n < Own ? n : Own) + 1;
    localparam logic [Places-1:0] Between = (Places'(1) << (n < Own ? Own - n : n - Own)) - 1'b1 << Low;
    always_ff @(posedge clk_i) edges_q[n] <= lefts_i[n] && (firsts_i & Between) == '0;
  end

  logic [4*4-1:0] counts_q2;
  for (genvar n = 0; n < 4; n++) begin : gen_count
    logic [3:0] count;
    always_comb begin
      count = '0;
      for (int i = 0; i < Places / 4; i++) count += 4'(edges_q[n*Places/4+i]);
    end
    always_ff @(posedge clk_i) counts_q2[4*n+:4] <= count;
  end

  logic [5:0] total_q4;
  unjag_adder_tree #(.Width(4), .Levels(2)) u_total (.clk_i, .terms_i(counts_q2), .sum_o(total_q4));
  always_ff @(posedge clk_i) busy_o <= total_q4[5:BusyBits] != '0 ? '1 : total_q4[BusyBits-1:0];

endmodule
