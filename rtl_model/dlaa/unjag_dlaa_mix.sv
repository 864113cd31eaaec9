// uj_dlaa_mix, on three channels of light. Latency: MixClocks.
module unjag_dlaa_mix (
    input  logic                                  clk_i,
    input  logic [    3*unjag_pkg::LightBits-1:0] own_i,
    input  logic [    3*unjag_pkg::LightBits-1:0] other_i,
    input  logic [unjag_dlaa_pkg::WeightBits-1:0] weight_i,
    output logic [    3*unjag_pkg::LightBits-1:0] mixed_o
);

  localparam int LightBits = unjag_pkg::LightBits;
  localparam int WeightBits = unjag_dlaa_pkg::WeightBits;

  logic [WeightBits-1:0] weight_q2;
  logic [3*LightBits-1:0] own_q4;
  unjag_delay #(.Width(WeightBits), .Clocks(2)) u_weight (.clk_i, .data_i(weight_i), .data_o(weight_q2));
  unjag_delay #(.Width(3 * LightBits), .Clocks(4)) u_own (.clk_i, .data_i(own_i), .data_o(own_q4));

  // The registers on either side of a multiplier do nothing else, so that they can be placed by it.
  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic signed [LightBits:0] difference_q, difference_q2;
    logic signed [LightBits+WeightBits-1:0] product_q3;
    logic [LightBits:0] pull_q4;  // with one fraction bit
    always_ff @(posedge clk_i) begin
      difference_q <= {1'b0, other_i[c*LightBits+:LightBits]} - {1'b0, own_i[c*LightBits+:LightBits]};
      difference_q2 <= difference_q;
      product_q3 <= difference_q2 * $signed({1'b0, weight_q2});
      pull_q4 <= product_q3[LightBits+WeightBits-1:WeightBits-1];
      // The pull is rounded by its carry in. The sum is in range, so the sign can wrap away.
      mixed_o[c*LightBits+:LightBits] <= own_q4[c*LightBits+:LightBits] + pull_q4[LightBits:1] + LightBits'(pull_q4[0]);
    end

    logic unused_fraction;
    assign unused_fraction = ^product_q3[WeightBits-2:0];
  end

endmodule
