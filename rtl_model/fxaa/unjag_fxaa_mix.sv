// uj_fxaa_mix: mixes a pixel with its partner. Latency: 5 clocks.
module unjag_fxaa_mix (
    input  logic                                              clk_i,
    input  logic                                              rst_ni,
    input  unjag_pkg::token_t                                 token_i,
    input  logic              [     unjag_pkg::PixelBits-1:0] own_i,
    input  logic              [     unjag_pkg::PixelBits-1:0] partner_i,
    input  logic              [unjag_fxaa_pkg::ShareBits-1:0] share_i,
    input  logic                                              edge_i,     // if not, the share is void
    output unjag_pkg::token_t                                 token_o,
    output logic              [     unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int LevelBits = unjag_pkg::LevelBits;
  localparam int ShareBits = unjag_fxaa_pkg::ShareBits;
  localparam int ProductBits = LevelBits + ShareBits;

  logic [ShareBits-1:0] share_q, share_q2;
  always_ff @(posedge clk_i) begin
    share_q  <= edge_i && !token_i.keep ? share_i : '0;
    share_q2 <= share_q;
  end

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [LevelBits-1:0] own, own_q4;
    logic signed [LevelBits:0] difference_q, difference_q2;
    logic signed [ProductBits-1:0] product_q3;
    logic [LevelBits:0] pull_q4;  // with one fraction bit
    assign own = own_i[c*LevelBits+:LevelBits];
    unjag_delay #(.Width(LevelBits), .Clocks(4)) u_own (.clk_i, .data_i(own), .data_o(own_q4));
    always_ff @(posedge clk_i) begin
      difference_q <= {1'b0, partner_i[c*LevelBits+:LevelBits]} - {1'b0, own};
      difference_q2 <= difference_q;
      product_q3 <= difference_q2 * $signed({1'b0, share_q2});
      pull_q4 <= product_q3[ProductBits-1:ShareBits-1];
      // The pull is rounded by its carry in. The sum is in range, so the sign can wrap away.
      pixel_o[c*LevelBits+:LevelBits] <= own_q4 + pull_q4[LevelBits:1] + LevelBits'(pull_q4[0]);
    end

    logic unused_fraction;
    assign unused_fraction = ^product_q3[ShareBits-2:0];
  end

  unjag_token_delay #(.Clocks(5)) u_token (.clk_i, .rst_ni, .token_i, .token_o);

endmodule
