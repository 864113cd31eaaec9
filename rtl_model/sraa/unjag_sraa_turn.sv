// uj_sraa_turn. Latency: 8 clocks.
module unjag_sraa_turn (
    input  logic                                  clk_i,
    input  logic [unjag_sraa_pkg::NormalBits-1:0] a_i,
    input  logic [unjag_sraa_pkg::NormalBits-1:0] b_i,
    output logic [  unjag_sraa_pkg::TurnBits-1:0] turn_o
);

  logic [3*8-1:0] differences;
  logic [3*16-1:0] squares, squares_q5;
  unjag_distance #(.Channels(3)) u_differences (.clk_i, .a_i, .b_i, .distances_o(differences));
  for (genvar c = 0; c < 3; c++) begin : gen_component
    unjag_multiplier u_square (
        .clk_i, .a_i(differences[8*c+:8]), .b_i(differences[8*c+:8]), .product_o(squares[16*c+:16])
    );
  end

  logic [16:0] two_q6;
  logic [15:0] third_q6;
  logic [17:0] sum_q7;
  always_ff @(posedge clk_i) begin
    squares_q5 <= squares;
    two_q6 <= 17'(squares_q5[0+:16]) + 17'(squares_q5[16+:16]);
    third_q6 <= squares_q5[32+:16];
    sum_q7 <= 18'(two_q6) + 18'(third_q6);
    turn_o <= {sum_q7, sum_q7[5]} + 19'(sum_q7[17:6]);
  end

endmodule
