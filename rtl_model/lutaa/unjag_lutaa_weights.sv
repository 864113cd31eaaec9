`timescale 1ns / 1ps

// uj_fitted_weights, as shares: each side's byte of a key's entry, plus its run's signed share, within
// the limits. Latency: WeightsClocks.
module unjag_lutaa_weights #(
    parameter bit Ui = 1'b0  // gives uj_step_weights instead
) (
    input  logic                                    clk_i,
    input  logic                                    none_i,    // gives 0
    input  logic [                            31:0] entry_i,
    input  logic [                             7:0] busy_i,    // added to each of its bytes
    input  logic [4*unjag_morph_pkg::ShareBits-1:0] shares_i,  // a clock later
    output logic [4*unjag_morph_pkg::ShareBits-1:0] weights_o
);

  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam logic [ShareBits-1:0] Half = ShareBits'(1 << (ShareBits - 1));
  localparam int MostTaken = 7 << (ShareBits - 3);

  logic [4*ShareBits-1:0] weights_q3, weights_q5, weights_q6;
  logic [ShareBits+1:0] total_q5;
  logic none_q, too_much_q6;
  always_ff @(posedge clk_i) begin
    none_q <= none_i;
    {weights_q6, too_much_q6} <= {weights_q5, total_q5 > (ShareBits + 2)'(MostTaken)};
  end
  localparam int SumLevels = 2;
  unjag_adder_tree #(.Width(ShareBits), .Levels(SumLevels)) u_total (.clk_i, .terms_i(weights_q3), .sum_o(total_q5));
  unjag_delay #(.Width(4 * ShareBits), .Clocks(SumLevels)) u_wait (.clk_i, .data_i(weights_q3), .data_o(weights_q5));

  for (genvar side = 0; side < 4; side++) begin : gen_side
    localparam int At = side * ShareBits;
    logic [ShareBits-1:0] share_q;
    logic [8:0] entry_q;
    logic [ShareBits+1:0] sum_q2;
    logic none_q2, over_q6;
    assign share_q = shares_i[At+:ShareBits];
    always_ff @(posedge clk_i) begin
      entry_q <= {entry_i[8*side+7], entry_i[8*side+:8]} + {busy_i[7], busy_i};
      sum_q2 <= {entry_q[8], entry_q, 4'd0} + {{3{share_q[ShareBits-1] ^ Ui}}, share_q[ShareBits-2:0]};
      none_q2 <= none_q || Ui && share_q == '0;
      weights_q3[At+:ShareBits] <=
          none_q2 || sum_q2[ShareBits+1] ? '0 : sum_q2[ShareBits-1+:2] != '0 ? Half : sum_q2[ShareBits-1:0];
      over_q6 <= weights_q5[At+:ShareBits] > ShareBits'(MostTaken / 4);
      weights_o[At+:ShareBits] <= too_much_q6 && over_q6 ? ShareBits'(MostTaken / 4) : weights_q6[At+:ShareBits];
    end
  end

endmodule
