// The morphological pipeline as three passes: edges, shares, blend. The output is ReachY + 2 lines
// late. Filter picks the rules, as uj_rules_of does.
module unjag_morph #(
    parameter int Filter = unjag_pkg::FilterSmaa,
    parameter int MaxWidth = 1920,
    parameter int Edges = unjag_pkg::EdgesColor,
    parameter int ThresholdMin = 4096,
    parameter int DepthThreshold = 655,
    parameter bit RelativeDepth = 1'b0,
    parameter int NormalThreshold = 6554,
    parameter int Predication = unjag_pkg::PredicationOff,
    parameter int PredicateThreshold = 655,
    parameter int PredicationScale = 131072,
    parameter int PredicationStrength = 26214,
    parameter int PlaneBits = 8,  // unjag_pkg::plane_bits
    parameter bit LocalContrast = 1'b1,
    parameter bit Splitting = 1'b0,
    parameter bit SolvedHeights = 1'b0,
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
    input  logic              [           PlaneBits-1:0] plane_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam bit Smaa = Filter == unjag_pkg::FilterSmaa;
  localparam bit Spuaa = Filter == unjag_pkg::FilterSpuaa;
  localparam bit Biri = Filter == unjag_pkg::FilterMlaaBiri;
  localparam bit Shapes = Filter == unjag_pkg::FilterMlaa || Filter == unjag_pkg::FilterMlaaEdge;
  localparam int Ends =
      Shapes ? unjag_morph_pkg::EndsShapes : Spuaa || Biri ? unjag_morph_pkg::EndsEach : unjag_morph_pkg::EndsTuned;
  localparam int Rule =
      Smaa ? unjag_morph_pkg::StrongerAxis :
      Spuaa ? unjag_morph_pkg::LongestRun :
      Biri ? unjag_morph_pkg::AllSides :
      Filter == unjag_pkg::FilterMlaa ? unjag_morph_pkg::LongerAxis :
      Filter == unjag_pkg::FilterMlaaEdge ? unjag_morph_pkg::TwoPasses : unjag_morph_pkg::Cubed;

  localparam int UsefulReach = Smaa ? unjag_morph_pkg::useful_reach(DiagonalReach, ReachY) : 0;

  unjag_pkg::token_t edges_token, solved_token, shares_token;
  unjag_morph_pkg::edges_t edges, solved_edges;
  unjag_morph_pkg::gains_t gains;
  logic [unjag_morph_pkg::SumBits-1:0] sum;
  logic [unjag_pkg::PixelBits-1:0] early_pixel;
  logic early;
  unjag_plane_edges #(
      .MaxWidth(MaxWidth), .Edges(Edges), .ThresholdMin(ThresholdMin), .LocalContrast(LocalContrast),
      .Splitting(Splitting), .DepthThreshold(DepthThreshold), .RelativeDepth(RelativeDepth),
      .NormalThreshold(NormalThreshold), .Predication(Predication), .PredicateThreshold(PredicateThreshold),
      .PredicationScale(PredicationScale), .PredicationStrength(PredicationStrength)
  ) u_edges (
      .clk_i, .rst_ni, .threshold_i, .token_i, .pixel_i, .plane_i, .token_o(edges_token), .edges_o(edges),
      .sum_o(sum), .early_o(early), .early_pixel_o(early_pixel)
  );

  if (Shapes && SolvedHeights) begin : gen_heights
    unjag_heights #(.MaxWidth(MaxWidth)) u_heights (
        .clk_i, .rst_ni, .token_i(edges_token), .edges_i(edges), .sum_i(sum), .token_o(solved_token),
        .edges_o(solved_edges), .gains_o(gains)
    );
  end else begin : gen_halves
    logic unused_sum;
    assign {solved_token, solved_edges, gains, unused_sum} = {edges_token, edges, 8'd0, ^sum};
  end

  unjag_morph_pkg::shares_t shares;
  unjag_morph_pkg::lengths_t lengths;
  unjag_shares #(
      .MaxWidth(MaxWidth), .ReachX(ReachX), .ReachY(ReachY), .Ends(Ends),
      .StopsAtCrossings(Smaa || Spuaa), .RoundsShortU(Smaa), .DiagonalReach(UsefulReach),
      .Corners(Smaa && Corners), .Splitting(Splitting), .SolvedHeights(Shapes && SolvedHeights),
      .Lengths(Rule == unjag_morph_pkg::LongerAxis || Rule == unjag_morph_pkg::LongestRun)
  ) u_shares (
      .clk_i, .rst_ni, .odd_frame_i(1'b0), .token_i(solved_token), .edges_i(solved_edges), .gains_i(gains),
      .token_o(shares_token), .shares_o(shares), .lengths_o(lengths)
  );

  unjag_blend #(.MaxWidth(MaxWidth), .Rule(Rule), .Blend(Blend), .Lead(ReachY)) u_blend (
      .clk_i, .rst_ni, .put_i(early), .pixel_i(early_pixel), .token_i(shares_token), .shares_i(shares),
      .lengths_i(lengths), .token_o, .pixel_o
  );

endmodule
