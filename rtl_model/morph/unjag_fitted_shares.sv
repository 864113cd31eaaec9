// uj_fitted_shares: lutaa's signed shares across one edge of a run. Latency: WeighClocks.
// The tables are outside, so that two of these can share each block RAM.
module unjag_fitted_shares #(
    localparam int AddressBits = $clog2(unjag_tables_pkg::AreaEntries)
) (
    input  logic                                            clk_i,
    input  logic                                            edge_i,    // without one, gives 0
    input  unjag_morph_pkg::arm_t                           back_i,
    input  unjag_morph_pkg::arm_t                           forth_i,
    output logic                          [AddressBits-1:0] area_address_o,
    input  logic                          [           15:0] area_i,
    output logic                          [            7:0] ramp_address_o,
    input  logic                          [           15:0] gains_i,
    input  logic                          [           15:0] stairs_i,  // of the two states, RamClocks after the arms
    output unjag_morph_pkg::edge_shares_t                   shares_o
);

  localparam int StepBits = unjag_morph_pkg::StepBits;
  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int EdgeCodeBits = unjag_morph_pkg::EdgeCodeBits;
  localparam logic [15:0] SquareCodes = 16'h3b0b;  // uj_end_is_square

  logic [EdgeCodeBits-1:0] back_code, forth_code, back_code_q, forth_code_q;
  logic [StepBits:0] length_q;
  logic [StepBits-1:0] lead_q4;
  logic back_nearer_q, counts_q9, unused_codes;
  assign {back_code, forth_code} = {back_i.code[EdgeCodeBits-1:0], forth_i.code[EdgeCodeBits-1:0]};
  assign unused_codes = ^{back_i, forth_i};
  always_ff @(posedge clk_i) begin
    {back_code_q, forth_code_q, back_nearer_q} <= {back_code, forth_code, back_i.steps < forth_i.steps};
    length_q <= {1'b0, back_i.steps} + {1'b0, forth_i.steps} + 1'b1;
    area_address_o <= AddressBits'(length_q);
    ramp_address_o <= back_nearer_q ? {back_code_q, forth_code_q} : {forth_code_q, back_code_q};
  end
  unjag_delay #(.Clocks(9)) u_counts (
      .clk_i, .data_i(edge_i && !(SquareCodes[back_code] && SquareCodes[forth_code])), .data_o(counts_q9)
  );

  logic [StepBits-1:0] lead_q2;
  logic [15:0] area_q6, stairs_q8;
  unjag_distance #(.Width(StepBits)) u_lead (.clk_i, .a_i(back_i.steps), .b_i(forth_i.steps), .distances_o(lead_q2));
  unjag_delay #(.Width(StepBits), .Clocks(2)) u_late_lead (.clk_i, .data_i(lead_q2), .data_o(lead_q4));
  unjag_delay #(.Width(16), .Clocks(2)) u_area (.clk_i, .data_i(area_i), .data_o(area_q6));
  unjag_delay #(.Width(16), .Clocks(6)) u_stairs (.clk_i, .data_i(stairs_i), .data_o(stairs_q8));

  logic [2*ShareBits-1:0] shares_q10;
  for (genvar side = 0; side < 2; side++) begin : gen_side
    logic [StepBits+7:0] factor_q6;
    logic [ShareBits+2:0] ramp_q8;  // with one fraction bit
    logic [ShareBits+1:0] sum_q9;
    logic negative;
    unjag_multiplier #(.AWidth(8), .BWidth(StepBits), .SignedA(1'b1)) u_factor (
        .clk_i, .a_i(gains_i[8*side+:8]), .b_i(lead_q4), .product_o(factor_q6)
    );
    unjag_multiplier #(.AWidth(StepBits + 8), .BWidth(16), .SignedA(1'b1), .Low(10), .Width(ShareBits + 3)) u_ramp (
        .clk_i, .a_i(factor_q6), .b_i(area_q6), .product_o(ramp_q8)
    );
    assign negative = sum_q9[ShareBits+1];
    always_ff @(posedge clk_i) begin
      sum_q9 <= ramp_q8[ShareBits+2:1] + {{2{stairs_q8[8*side+7]}}, stairs_q8[8*side+:8], 3'd0, ramp_q8[0]};
      shares_q10[side*ShareBits+:ShareBits] <=
          !counts_q9 ? '0 :
          sum_q9[ShareBits-1+:2] == {2{negative}} ? sum_q9[ShareBits-1:0] : {negative, {ShareBits - 1{!negative}}};
    end
  end

  assign shares_o = {shares_q10[0+:ShareBits], shares_q10[ShareBits+:ShareBits]};

endmodule
