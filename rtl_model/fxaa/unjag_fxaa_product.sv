// The high half of a product, with a register on each side of the multiplier.
// Latency: 2 clocks.
module unjag_fxaa_product #(
    parameter int Width = 16
) (
    input  logic             clk_i,
    input  logic [Width-1:0] a_i,
    input  logic [Width-1:0] b_i,
    output logic [Width-1:0] product_o
);

  logic [Width-1:0] a_q, b_q;
  always_ff @(posedge clk_i) begin
    {a_q, b_q} <= {a_i, b_i};
    product_o  <= Width'(((2 * Width)'(a_q) * (2 * Width)'(b_q)) >> Width);
  end

endmodule
