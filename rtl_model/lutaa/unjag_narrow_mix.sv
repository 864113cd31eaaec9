// unjag_mix for four neighbours whose weights are 64ths below a half, with no multiplier: in logic,
// that would be twice the size. Latency: 7 clocks.
module unjag_narrow_mix (
    input  logic                                clk_i,
    input  logic [  3*unjag_pkg::LightBits-1:0] own_i,
    input  logic [4*3*unjag_pkg::LightBits-1:0] others_i,
    input  logic [                     4*5-1:0] weights_i,  // a clock after the lights
    output logic [  3*unjag_pkg::LightBits-1:0] mixed_o
);

  localparam int LightBits = unjag_pkg::LightBits;
  localparam int Bits = LightBits + 2;  // of twice a difference, with its sign

  // One bit of a long multiplication, from the lowest. A choice after the adder fits the adder's own LUTs.
  function automatic logic [Bits-1:0] step(input logic [Bits-1:0] so_far, input logic [Bits-1:0] term,
                                           input logic takes);
    logic [Bits-1:0] half;
    half = Bits'($signed(so_far) >>> 1);
    step = takes ? half + term : half;
  endfunction

  logic [3*LightBits-1:0] own_q4;
  logic [4*5-1:0] weights_q2, weights_q3;
  logic unused_weights;
  unjag_delay #(.Width(3 * LightBits), .Clocks(4)) u_own (.clk_i, .data_i(own_i), .data_o(own_q4));
  always_ff @(posedge clk_i) {weights_q3, weights_q2} <= {weights_q2, weights_i};
  assign unused_weights = ^weights_q3;

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [4*LightBits-1:0] pulls_q4;
    logic [3:0] halves_q4;
    for (genvar side = 0; side < 4; side++) begin : gen_side
      logic [LightBits:0] to_other_q, to_other_q2, to_other_q3;
      logic [Bits-1:0] term_q, term_q2, term_q3, product_q2, product_q3, product_q4;
      logic unused_fraction;
      assign term_q  = {to_other_q[LightBits], to_other_q};
      assign term_q2 = {to_other_q2[LightBits], to_other_q2};
      assign term_q3 = {to_other_q3[LightBits], to_other_q3};
      always_ff @(posedge clk_i) begin
        to_other_q <= {1'b0, others_i[(3*side+c)*LightBits+:LightBits]} - {1'b0, own_i[c*LightBits+:LightBits]};
        {to_other_q3, to_other_q2} <= {to_other_q2, to_other_q};
        product_q2 <= step(weights_i[5*side] ? term_q : '0, term_q, weights_i[5*side+1]);
        product_q3 <= step(step(product_q2, term_q2, weights_q2[5*side+2]), term_q2, weights_q2[5*side+3]);
        product_q4 <= step(product_q3, term_q3, weights_q3[5*side+4]);
      end
      assign {pulls_q4[side*LightBits+:LightBits], halves_q4[side], unused_fraction} = product_q4;
    end

    // Each pull is rounded by a carry in. The sum is in range, so the signs can wrap away.
    logic [LightBits-1:0] first_q5, middle_q5, last_q5, most_q6, last_q6;
    logic [1:0] halves_q5;
    logic half_q6;
    always_ff @(posedge clk_i) begin
      first_q5 <= own_q4[c*LightBits+:LightBits] + pulls_q4[0+:LightBits] + LightBits'(halves_q4[0]);
      middle_q5 <= pulls_q4[LightBits+:LightBits] + pulls_q4[2*LightBits+:LightBits] + LightBits'(halves_q4[1]);
      {last_q5, halves_q5} <= {pulls_q4[3*LightBits+:LightBits], halves_q4[3:2]};
      most_q6 <= first_q5 + middle_q5 + LightBits'(halves_q5[0]);
      {last_q6, half_q6} <= {last_q5, halves_q5[1]};
      mixed_o[c*LightBits+:LightBits] <= most_q6 + last_q6 + LightBits'(half_q6);
    end
  end

endmodule
