`timescale 1ns / 1ps

// uj_fitted_shares: lutaa's signed shares across one edge of a run. Latency: RunSharesClocks.
// The tables are outside, so that two of these can share each block RAM.
module unjag_lutaa_run_shares #(
    parameter int AddressBits = 7,  // of a run's length
    parameter bit Ui = 1'b0  // gives uj_step_shares instead
) (
    input  logic                                            clk_i,
    input  logic                                            rst_ni,
    input  logic                                            edge_i,    // without one, gives 0
    input  unjag_morph_pkg::arm_t                           back_i,
    input  unjag_morph_pkg::arm_t                           forth_i,
    output logic                                            read_o,    // of the area and the gains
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
  localparam logic [15:0] SquareCodes = Ui ? '0 : 16'h3b0b;  // uj_end_is_square

  logic [EdgeCodeBits-1:0] back_code, forth_code, back_code_q, forth_code_q;
  logic [AddressBits-1:0] length_q;
  logic back_nearer_q, counts_q, counts_q13;
  assign {back_code, forth_code} = {EdgeCodeBits'(back_i.code), EdgeCodeBits'(forth_i.code)};
  always_ff @(posedge clk_i) begin
    {back_code_q, forth_code_q, back_nearer_q} <= {back_code, forth_code, back_i.steps < forth_i.steps};
    length_q <= AddressBits'(back_i.steps) + AddressBits'(forth_i.steps) + 1'b1;
    counts_q <= edge_i && !(SquareCodes[back_code] && SquareCodes[forth_code]);
    read_o <= counts_q;
    area_address_o <= length_q;
    ramp_address_o <= back_nearer_q ? {back_code_q, forth_code_q} : {forth_code_q, back_code_q};
  end
  unjag_delay #(.Clocks(unjag_lutaa_pkg::RunSharesClocks - 4)) u_counts (.clk_i, .data_i(read_o), .data_o(counts_q13));

  // uj_ramp_area. It is below a half.
  localparam int EntryAt = 3 + unjag_pkg::RamClocks;
  localparam int AreaAt = EntryAt + unjag_pkg::ProductClocks;
  logic [StepBits-1:0] lead_q2, lead_q5;
  logic [15:0] entry_q5, area_q9, gains_q10, stairs_q13;
  unjag_abs_diff #(.Width(StepBits)) u_lead (.clk_i, .enable_i(edge_i), .a_i(back_i.steps), .b_i(forth_i.steps), .abs_diff_o(lead_q2));
  unjag_delay #(.Width(StepBits), .Clocks(EntryAt - unjag_pkg::AbsDiffClocks)) u_late_lead (
      .clk_i, .data_i(lead_q2), .data_o(lead_q5)
  );
  always_ff @(posedge clk_i) entry_q5 <= area_i;
  unjag_product #(.WidthA(StepBits), .Round(1'b0)) u_area (.clk_i, .a_i(lead_q5), .b_i(entry_q5), .product_o(area_q9));
  unjag_shift_ram #(.Width(16), .Length(AreaAt + 2 - EntryAt)) u_gains (
      .clk_i, .rst_ni, .shift_i(1'b1), .data_i(gains_i), .data_o(gains_q10)
  );
  unjag_shift_ram #(.Width(16), .Length(AreaAt + 4 - unjag_pkg::RamClocks)) u_stairs (
      .clk_i, .rst_ni, .shift_i(1'b1), .data_i(stairs_i), .data_o(stairs_q13)
  );

  logic [15:0] area_q10;
  logic [2*ShareBits-1:0] shares_q15;
  always_ff @(posedge clk_i) area_q10 <= area_q9;
  for (genvar side = 0; side < 2; side++) begin : gen_side
    logic [ShareBits+2:0] ramp_q12, ramp_q13;  // signed, with one fraction bit
    logic [ShareBits+1:0] sum_q14;
    logic [7:0] gain_q10;
    logic negative, counts_q14;
    assign {negative, gain_q10} = {sum_q14[ShareBits+1], gains_q10[8*side+:8]};
    unjag_multiplier #(.AWidth(8), .BWidth(16), .SignedA(1'b1), .Low(10), .Width(ShareBits + 3)) u_ramp (
        .clk_i, .a_i(gain_q10), .b_i(area_q10), .product_o(ramp_q12)
    );
    always_ff @(posedge clk_i) begin
      ramp_q13 <= ramp_q12;
      counts_q14 <= counts_q13 && !(Ui && stairs_q13[8*side+:8] == unjag_lutaa_pkg::Shut);
      sum_q14 <= ramp_q13[ShareBits+2:1] + {{2{stairs_q13[8*side+7]}}, stairs_q13[8*side+:8], 3'd0, ramp_q13[0]};
      shares_q15[side*ShareBits+:ShareBits] <=
          !counts_q14 ? '0 : {Ui, {ShareBits - 1{1'b0}}} ^
          (sum_q14[ShareBits-1+:2] == {2{negative}} ? sum_q14[ShareBits-1:0] : {negative, {ShareBits - 1{!negative}}});
    end
  end

  assign shares_o = {shares_q15[0+:ShareBits], shares_q15[ShareBits+:ShareBits]};

endmodule
