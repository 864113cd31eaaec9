`timescale 1ns / 1ps

// The third pass: turns each pixel's shares into weights by the filter's rule, and mixes it with its
// neighbours. With no share, or with token.keep, it comes out as it went in.
//
// Colour does not travel with the shares. It waits in a queue, and enters its line buffer just in time
// to meet the weights. The nth pixel to be put belongs with the nth shares, 1 + Lead lines below
// them, and comes with them or up to 200 pixels earlier.
module unjag_blend #(
    parameter int MaxWidth = 1920,
    parameter int Rule = unjag_morph_pkg::Cubed,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int Lead = 0,
    parameter bit Levels = 1'b1,  // or pixel_o is three lights, for more to be mixed in
    parameter bit WithOriginal = 1'b0,  // pixel_o has the pixel as it went in above that
    localparam int OutBits = (Levels ? unjag_pkg::PixelBits : 3 * unjag_pkg::LightBits) + (WithOriginal ? unjag_pkg::PixelBits : 0)
) (
    input  logic                                                 clk_i,
    input  logic                                                 rst_ni,
    input  logic                                                 put_i,
    input  logic                      [unjag_pkg::PixelBits-1:0] pixel_i,
    input  unjag_pkg::token_t                                    token_i,
    input  unjag_morph_pkg::shares_t                             shares_i,
    input  unjag_morph_pkg::lengths_t                            lengths_i,  // if runs compete
    output unjag_pkg::token_t                                    token_o,
    output logic                      [             OutBits-1:0] pixel_o
);

  localparam int PixelBits = unjag_pkg::PixelBits;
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

  unjag_pkg::token_t shares_token;
  logic [4*ShareBits-1:0] shares, shares_q;
  unjag_four_shares u_shares (.clk_i, .rst_ni, .token_i, .shares_i, .token_o(shares_token), .shares_o(shares));
  always_ff @(posedge clk_i) shares_q <= shares_token.pixel ? shares : '0;

  logic [(Axes == unjag_pkg::OneAxis ? 2 * WeightBits + 1 : 4 * WeightBits)-1:0] weights;
  if (Axes == unjag_pkg::OneAxis) begin : gen_one_axis
    logic [3*LengthBits-1:0] next_lengths_q, own_lengths_q;  // {left, down, up}
    logic [4*LengthBits-1:0] lengths_q;
    always_ff @(posedge clk_i) begin
      if (token_i.step) {own_lengths_q, next_lengths_q} <= {next_lengths_q, lengths_i.left, lengths_i.down, lengths_i.up};
      lengths_q <= {next_lengths_q[2*LengthBits+:LengthBits], own_lengths_q};
    end

    logic sideways;
    logic [2*ShareBits-1:0] chosen;
    unjag_choose_axis #(.Rule(Rule)) u_axis (
        .clk_i, .shares_i(shares_q), .lengths_i(lengths_q), .sideways_o(sideways), .shares_o(chosen)
    );
    unjag_axis_weights u_weights (.clk_i, .rst_ni, .shares_i(chosen), .weights_o(weights[0+:2*WeightBits]));
    unjag_delay #(.Clocks(WeightsClocks)) u_sideways (.clk_i, .data_i(sideways), .data_o(weights[2*WeightBits]));

  end else begin : gen_both_axes
    logic unused_lengths;
    assign unused_lengths = ^lengths_i;
    if (Axes == unjag_pkg::BothAxes) begin : gen_at_once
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
  logic [PixelBits-1:0] queued;
  logic [3*PixelBits-1:0] column;
  logic unused_data;
  unjag_token_delay #(.Clocks(RuleClocks - LeadClocks)) u_lead_token (.clk_i, .rst_ni, .token_i(shares_token), .token_o(lead_token));
  unjag_token_delay #(.Clocks(LeadClocks)) u_weights_token (.clk_i, .rst_ni, .token_i(lead_token), .token_o(weights_token));
  unjag_step_delay u_fetch_token (.clk_i, .rst_ni, .token_i(lead_token), .data_i(1'b0), .token_o(fetch_token), .data_o(unused_data));
  unjag_token_queue u_queue (
      .clk_i, .rst_ni, .put_i, .data_i(pixel_i), .token_i(fetch_token), .token_o(queued_token), .data_o(queued)
  );
  unjag_line_buffer #(.Width(PixelBits), .Lines(Lead + 2), .Taps(3), .MaxWidth(MaxWidth)) u_lines (
      .clk_i, .rst_ni, .token_i(queued_token), .data_i(queued), .token_o(column_token), .column_o(column)
  );

  // The frame's border has no edges, so no weight points outside it.
  unjag_neighbor_blend #(
      .Axes(Axes), .Blend(Blend), .WeightBits(WeightBits), .Clamped(1'b0), .Encoded(Levels), .WithOriginal(WithOriginal)
  ) u_blend (
      .clk_i, .rst_ni, .token_i(weights_token), .weights_i(weights), .column_token_i(column_token), .column_i(column),
      .token_o, .pixel_o
  );

endmodule
