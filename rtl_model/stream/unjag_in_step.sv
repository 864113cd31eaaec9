`timescale 1ns / 1ps

// Asserts that two branches of a pipeline meet in step: one token is the other, Clocks later. Those
// are the clocks of any arithmetic that the earlier branch has still to pass. It makes no hardware.
module unjag_in_step #(
    parameter int Clocks = 0
) (
    input logic              clk_i,
    input logic              rst_ni,
    input unjag_pkg::token_t early_i,
    input unjag_pkg::token_t late_i
);

`ifdef SYNTHESIS
  // Some tools would take an empty module for a black box.
  logic unused_inputs;
  assign unused_inputs = ^{clk_i, rst_ni, early_i, late_i, Clocks};
`else
  unjag_pkg::token_t due;
  logic was_reset_q = 1'b0;
  unjag_token_delay #(.Clocks(Clocks)) u_due (.clk_i, .rst_ni, .token_i(early_i), .token_o(due));

  // With a mask, `keep` is unknown in the lines that are cropped after a reset.
  always @(posedge clk_i) begin
    if (!rst_ni) was_reset_q <= 1'b1;
    else if (was_reset_q)
      assert (due.pixel ? late_i === due : !late_i.pixel && late_i.step == due.step)
      else $error("unjag: two branches meet out of step");
  end
`endif

endmodule
