// Delays a token by at least one clock. A reset removes the pixels that are under way.
module unjag_token_delay #(
    parameter int Clocks = 1
) (
    input  logic              clk_i,
    input  logic              rst_ni,
    input  unjag_pkg::token_t token_i,
    output unjag_pkg::token_t token_o
);

  localparam int FlagBits = unjag_pkg::TokenBits - 2;

  logic [2*Clocks-1:0] live_q;
  always_ff @(posedge clk_i) begin
    if (!rst_ni) live_q <= '0;
    else live_q <= (2 * Clocks)'({live_q, token_i.step, token_i.pixel});
  end

  logic [FlagBits-1:0] flags;
  unjag_delay #(.Width(FlagBits), .Clocks(Clocks)) u_flags (
      .clk_i, .data_i(token_i[FlagBits-1:0]), .data_o(flags)
  );

  assign token_o = {live_q[2*Clocks-1-:2], flags};

endmodule
