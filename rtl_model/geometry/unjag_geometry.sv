`timescale 1ns / 1ps

// DEAA and GBAA: the plane says how much a pixel takes of its two neighbours on one axis.
module unjag_geometry #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterDeaa),
    localparam int PlaneBits = unjag_pkg::plane_port_bits(Config)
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

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int Blend = unjag_pkg::setting(Config, unjag_pkg::SettingBlend);
  localparam bit Deaa = unjag_pkg::setting(Config, unjag_pkg::SettingFilter) == unjag_pkg::FilterDeaa;
  localparam int PixelBits = unjag_pkg::PixelBits;
  localparam int WeightBits = 15;
  localparam int WordBits = PlaneBits + PixelBits;
  localparam int ChoiceClocks = Deaa ? unjag_geometry_pkg::DeaaClocks : unjag_geometry_pkg::GbaaClocks;

  // ---- A pixel and its four neighbours: {right, left, down, up, own} ----

  unjag_pkg::token_t column_token, token, weights_token, late_token;
  logic [3*WordBits-1:0] column;
  logic [5*WordBits-1:0] words;
  unjag_clamped_line_buffer #(.Width(WordBits), .Lines(2), .MaxWidth(MaxWidth)) u_lines (
      .clk_i, .rst_ni, .token_i, .fill_i(token_i.top), .repeat_i(token_i.past), .data_i({plane_i, pixel_i}),
      .token_o(column_token), .column_o(column)
  );
  unjag_cross_window #(.Width(WordBits)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .column_i(column), .token_o(token), .own_o(words[0+:WordBits]),
      .neighbors_o(words[WordBits+:4*WordBits])
  );

  logic [5*PixelBits-1:0] pixels;
  logic [5*PlaneBits-1:0] planes;
  for (genvar i = 0; i < 5; i++) begin : gen_word
    assign {planes[i*PlaneBits+:PlaneBits], pixels[i*PixelBits+:PixelBits]} = words[i*WordBits+:WordBits];
  end

  // ---- The axis and its weights, and the mix ----

  logic sideways;
  logic [2*WeightBits-1:0] weights;
  if (Deaa) begin : gen_deaa
    // The input changes while the last frame's last pixels are still on their way here, so it is
    // taken later, in a line that is not output.
    logic [unjag_pkg::DeltaBits-1:0] threshold_q;
    always_ff @(posedge clk_i) if (unjag_pkg::starts_frame(token)) threshold_q <= threshold_i;
    unjag_deaa_weights #(.DistanceBits(PlaneBits / 4)) u_weights (
        .clk_i, .threshold_i(threshold_q), .pixels_i(pixels), .distances_i(planes), .sideways_o(sideways),
        .weights_o(weights)
    );
  end else begin : gen_gbaa
    logic unused_colors;
    assign unused_colors = ^{threshold_i, pixels};
    unjag_gbaa_weights u_weights (.clk_i, .offsets_i(planes), .sideways_o(sideways), .weights_o(weights));
  end

  logic [3*PixelBits-1:0] late_column;
  unjag_token_delay #(.Clocks(ChoiceClocks)) u_weights_token (.clk_i, .rst_ni, .token_i(token), .token_o(weights_token));
  unjag_step_delay #(.Width(3 * PixelBits), .Clocks(ChoiceClocks + unjag_pkg::ColumnLagClocks)) u_wait (
      .clk_i, .rst_ni, .token_i(token), .data_i({pixels[PixelBits+:PixelBits], pixels[0+:PixelBits], pixels[2*PixelBits+:PixelBits]}),
      .token_o(late_token), .data_o(late_column)
  );
  unjag_neighbor_blend #(.Axes(unjag_pkg::OneAxis), .Blend(Blend), .WeightBits(WeightBits)) u_blend (
      .clk_i, .rst_ni, .enters_i(1'b0), .keeps_i(1'b0), .token_i(weights_token), .weights_i({sideways, weights}),
      .column_token_i(late_token), .column_i(late_column), .token_o, .pixel_o
  );

endmodule
