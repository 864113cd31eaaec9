// The morphological pipeline: edges, runs, weights, blend. The output is ReachY + 2 lines late.
//
// Colour does not travel with the edges. It waits in a queue, and enters its delay lines just in
// time to meet the weights.
module unjag_morph #(
    parameter int MaxWidth = 1920,
    parameter int Edges = unjag_pkg::EdgesColor,
    parameter bit LocalContrast = 1'b1,
    parameter int ReachX = 32,
    parameter int ReachY = 16,
    parameter int DiagonalReach = 8,
    parameter bit Corners = 1'b1,
    parameter int Blend = unjag_pkg::BlendLinear
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [unjag_pkg::PixelBits-1:0] pixel_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int PixelBits = unjag_pkg::PixelBits;
  // Arms that reach only 1 are too short to make a diagonal.
  localparam int CappedReach = DiagonalReach < ReachY ? DiagonalReach : ReachY;
  localparam int UsefulReach = CappedReach > 1 ? CappedReach : 0;

  unjag_pkg::token_t pair_token, edges_token, shares_token;
  logic [PixelBits-1:0] newest, second;
  unjag_line_delay #(.Width(PixelBits), .MaxWidth(MaxWidth)) u_first_line (
      .clk_i, .rst_ni, .token_i, .data_i(pixel_i), .token_o(pair_token), .column_o({second, newest})
  );

  logic left_edge, top_edge;
  unjag_edges #(.MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast)) u_edges (
      .clk_i, .rst_ni, .threshold_i, .token_i(pair_token), .own_i(second), .below_i(newest),
      .token_o(edges_token), .left_o(left_edge), .top_o(top_edge)
  );

  logic [unjag_morph_pkg::ShareBits-1:0] up_share, down_share;
  unjag_morph_pkg::edge_shares_t left_shares;
  unjag_shares #(
      .MaxWidth(MaxWidth), .ReachX(ReachX), .ReachY(ReachY), .DiagonalReach(UsefulReach),
      .Corners(Corners)
  ) u_shares (
      .clk_i, .rst_ni, .token_i(edges_token), .left_i(left_edge), .top_i(top_edge),
      .token_o(shares_token), .up_o(up_share), .down_o(down_share), .left_edge_o(left_shares)
  );

  logic sideways;
  logic [1:0] takes;
  unjag_morph_pkg::weights_t weights;
  unjag_weights u_weights (
      .clk_i, .rst_ni, .token_i(shares_token), .up_i(up_share), .down_i(down_share),
      .left_edge_i(left_shares), .sideways_o(sideways), .takes_o(takes), .weights_o(weights)
  );

  // The colour's branch, which has the weights' latency.
  localparam int FetchClocks = unjag_pkg::RamClocks + unjag_pkg::ColumnClocks + 1;
  unjag_pkg::token_t fetch_token, queued_token, column_token, blend_token;
  logic [PixelBits-1:0] queued;
  unjag_token_delay #(.Clocks(unjag_morph_pkg::WeightsClocks - FetchClocks)) u_fetch_token (
      .clk_i, .rst_ni, .token_i(shares_token), .token_o(fetch_token)
  );
  unjag_queue #(.Width(PixelBits)) u_queue (
      .clk_i, .rst_ni, .put_i(pair_token.pixel), .data_i(second), .take_i(fetch_token.pixel),
      .data_o(queued)
  );
  unjag_token_delay #(.Clocks(unjag_pkg::RamClocks)) u_queued_token (
      .clk_i, .rst_ni, .token_i(fetch_token), .token_o(queued_token)
  );

  logic [3*PixelBits-1:0] column;
  logic [ReachY*PixelBits-1:0] unused_lines;
  unjag_line_delay #(.Width(PixelBits), .Lines(ReachY + 2), .MaxWidth(MaxWidth)) u_lines (
      .clk_i, .rst_ni, .token_i(queued_token), .data_i(queued), .token_o(column_token),
      .column_o({column, unused_lines})
  );

  logic [PixelBits-1:0] own, up, down, left, right;
  logic [PixelBits-1:0] unused_up_right, unused_down_right, unused_up_left, unused_down_left;
  unjag_window #(.Width(3 * PixelBits)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(column), .token_o(blend_token),
      .window_o({unused_up_right, right, unused_down_right, up, own, down, unused_up_left, left,
                 unused_down_left})
  );

  unjag_blend #(.Blend(Blend)) u_blend (
      .clk_i, .rst_ni, .token_i(blend_token), .own_i(own), .up_i(up), .down_i(down), .left_i(left),
      .right_i(right), .sideways_i(sideways), .takes_i(takes), .weights_i(weights), .token_o, .pixel_o
  );

endmodule
