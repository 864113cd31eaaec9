`timescale 1ns / 1ps

// The third pass: turns each pixel's shares into weights by the filter's rule, and mixes it with its
// neighbours. With no share, or if it is kept, it comes out as it went in.
//
// Colour does not travel with the shares. It waits in a queue, and enters its line buffer just in time
// to meet the weights. The nth beat to be put belongs with the nth shares, 1 + Lead lines below
// them, and comes with them or up to 200 beats earlier.
module unjag_morph_blend #(
    parameter unjag_pkg::config_t Format = '0,
    parameter int MaxWidth = 1920,
    parameter int Rule = unjag_morph_pkg::Cubed,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int Lead = 0,
    parameter bit Levels = 1'b1,  // or pixel_o is three lights, for more to be mixed in
    parameter bit WithOriginal = 1'b0,  // pixel_o has the pixel as it went in above that
    localparam int Lanes = unjag_video_pkg::lanes(Format),
    localparam int PixelBits = unjag_video_pkg::pixel_bits(Format),
    localparam int OutBits = (Levels ? PixelBits : 3 * unjag_pkg::LightBits) + (WithOriginal ? PixelBits : 0)
) (
    input  logic                                                       clk_i,
    input  logic                                                       rst_ni,
    input  logic                                                       enters_i,   // as unjag_neighbor_blend's
    input  logic              [                             Lanes-1:0] keeps_i,
    input  logic                                                       put_i,
    input  logic              [                   Lanes*PixelBits-1:0] pixel_i,
    input  unjag_pkg::token_t                                          token_i,
    input  logic              [ Lanes*unjag_morph_pkg::SharesBits-1:0] shares_i,
    input  logic              [Lanes*unjag_morph_pkg::LengthsBits-1:0] lengths_i,  // if runs compete
    output unjag_pkg::token_t                                          token_o,
    output logic              [                     Lanes*OutBits-1:0] pixel_o
);

  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int LengthBits = unjag_morph_pkg::LengthBits;
  localparam int WeightBits = unjag_morph_pkg::WeightBits;
  localparam int WeightsClocks = unjag_morph_pkg::WeightsClocks;
  localparam bit Cubed = Rule == unjag_morph_pkg::Cubed;
  localparam int Axes = Cubed || Rule == unjag_morph_pkg::AllSides ? unjag_pkg::BothAxes :
                        Rule == unjag_morph_pkg::TwoPasses ? unjag_pkg::AxesInTurn : unjag_pkg::OneAxis;

  // From a pixel's four shares to its weights.
  localparam int RuleClocks = Axes == unjag_pkg::BothAxes ? 1 + unjag_morph_pkg::votes_clocks(Cubed) :
                              Axes == unjag_pkg::OneAxis ? 1 + unjag_morph_pkg::AxisClocks + WeightsClocks :
                              1 + WeightsClocks;
  // By which the colour sets out before the weights, to pass a step's delay, its queue and its line buffer.
  localparam int LeadClocks =
      unjag_pkg::WindowClocks + unjag_pkg::RamClocks + unjag_pkg::line_buffer_clocks(1'b0) - unjag_pkg::ColumnLagClocks;

  // ---- The weights ----

  localparam int WeightsBits = Axes == unjag_pkg::OneAxis ? 2 * WeightBits + 1 : 4 * WeightBits;
  unjag_pkg::token_t shares_token, unused_token;
  logic [Lanes*4*ShareBits-1:0] shares;
  logic [(Lanes+1)*3*LengthBits-1:0] lengths;
  logic [Lanes*WeightsBits-1:0] all_weights;
  logic unused_lengths;
  unjag_four_shares #(.Lanes(Lanes)) u_shares (.clk_i, .rst_ni, .token_i, .shares_i, .token_o(shares_token), .shares_o(shares));
  unjag_window #(.Width(3 * LengthBits), .Lanes(Lanes), .Behind(0)) u_lengths (
      .clk_i, .rst_ni, .token_i, .data_i(lengths_i), .token_o(unused_token), .window_o(lengths)
  );
  assign unused_lengths = ^lengths;

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [4*ShareBits-1:0] shares_q;
    logic [WeightsBits-1:0] weights;
    always_ff @(posedge clk_i) shares_q <= shares_token.pixel ? shares[lane*4*ShareBits+:4*ShareBits] : '0;
    assign all_weights[lane*WeightsBits+:WeightsBits] = weights;

    if (Axes == unjag_pkg::OneAxis) begin : gen_one_axis
      logic [LengthBits-1:0] up, down, left, right;
      logic [4*LengthBits-1:0] lengths_q;
      assign {right, up, down, left} = lengths[lane*3*LengthBits+:4*LengthBits];
      always_ff @(posedge clk_i) lengths_q <= {right, left, down, up};

      logic sideways;
      logic [2*ShareBits-1:0] chosen;
      unjag_choose_axis #(.Rule(Rule)) u_axis (
          .clk_i, .shares_i(shares_q), .lengths_i(lengths_q), .sideways_o(sideways), .shares_o(chosen)
      );
      unjag_axis_weights u_weights (.clk_i, .rst_ni, .shares_i(chosen), .weights_o(weights[0+:2*WeightBits]));
      unjag_delay #(.Clocks(WeightsClocks)) u_sideways (.clk_i, .data_i(sideways), .data_o(weights[2*WeightBits]));
    end else if (Axes == unjag_pkg::BothAxes) begin : gen_at_once
      unjag_votes #(.Cubed(Cubed)) u_votes (.clk_i, .shares_i(shares_q), .weights_o(weights));
    end else begin : gen_in_turn
      unjag_axis_weights u_vertical (.clk_i, .rst_ni, .shares_i(shares_q[0+:2*ShareBits]), .weights_o(weights[0+:2*WeightBits]));
      unjag_axis_weights u_horizontal (
          .clk_i, .rst_ni, .shares_i(shares_q[2*ShareBits+:2*ShareBits]), .weights_o(weights[2*WeightBits+:2*WeightBits])
      );
    end
  end

  // ---- The colour, and the mix ----

  unjag_pkg::token_t lead_token, weights_token, fetch_token, queued_token, column_token;
  logic [Lanes*PixelBits-1:0] queued;
  logic [Lanes*3*PixelBits-1:0] column;
  logic unused_data;
  unjag_token_delay #(.Clocks(RuleClocks - LeadClocks)) u_lead_token (.clk_i, .rst_ni, .token_i(shares_token), .token_o(lead_token));
  unjag_token_delay #(.Clocks(LeadClocks)) u_weights_token (.clk_i, .rst_ni, .token_i(lead_token), .token_o(weights_token));
  unjag_step_delay u_fetch_token (.clk_i, .rst_ni, .token_i(lead_token), .data_i(1'b0), .token_o(fetch_token), .data_o(unused_data));
  unjag_token_queue #(.Width(Lanes * PixelBits)) u_queue (
      .clk_i, .rst_ni, .put_i, .data_i(pixel_i), .token_i(fetch_token), .token_o(queued_token), .data_o(queued)
  );
  unjag_line_buffer #(.Width(PixelBits), .Lanes(Lanes), .Lines(Lead + 2), .Taps(3), .MaxWidth(MaxWidth)) u_lines (
      .clk_i, .rst_ni, .token_i(queued_token), .data_i(queued), .token_o(column_token), .column_o(column)
  );

  // The frame's border has no edges, so no weight points outside it.
  unjag_neighbor_blend #(
      .Format(Format), .Axes(Axes), .Blend(Blend), .WeightBits(WeightBits), .Clamped(1'b0), .Encoded(Levels),
      .WithOriginal(WithOriginal)
  ) u_blend (
      .clk_i, .rst_ni, .enters_i, .keeps_i, .token_i(weights_token), .weights_i(all_weights), .column_token_i(column_token),
      .column_i(column), .token_o, .pixel_o
  );

endmodule
