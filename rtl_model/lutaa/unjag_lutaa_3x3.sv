`timescale 1ns / 1ps

// lutaa-3x3: a pixel's weights are the entry of its key. The output is one line late.
module unjag_lutaa_3x3 #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterLutaa3x3)
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [unjag_pkg::PixelBits-1:0] pixel_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int WeightBits = 5;

  // Short lines come with slow clocks and small devices, so it then leaves out most registers.
  localparam bit Deep = MaxWidth > 800;
  localparam int EntryClocks = unjag_lutaa_pkg::key_clocks(Deep) + unjag_pkg::RamClocks;

  unjag_pkg::token_t token, weights_token, late_token;
  logic [3*unjag_pkg::PixelBits-1:0] column, late_column;
  logic [unjag_lutaa_pkg::EntryBits-1:0] entry;
  logic [unjag_lutaa_pkg::ContrastBits-1:0] unused_contrast;
  logic faint;
  unjag_lutaa_lookup #(.MaxWidth(MaxWidth), .Table(unjag_tables_pkg::Key3x3Table), .Deep(Deep)) u_lookup (
      .clk_i, .rst_ni, .threshold_i, .token_i, .pixel_i, .token_o(token), .column_o(column), .wanted_i(1'b1),
      .contrast_o(unused_contrast), .entry_o(entry), .faint_o(faint)
  );

  // This table's weights are whole 64ths below a half, and within every limit.
  logic [4*WeightBits-1:0] weights;
  for (genvar side = 0; side < 4; side++) begin : gen_side
    assign weights[side*WeightBits+:WeightBits] = faint ? '0 : WeightBits'(entry >> 8 * side + 2);
  end

  unjag_token_delay #(.Clocks(EntryClocks)) u_weights_token (.clk_i, .rst_ni, .token_i(token), .token_o(weights_token));
  unjag_step_delay #(.Width(3 * unjag_pkg::PixelBits), .Clocks(EntryClocks + unjag_pkg::ColumnLagClocks), .InRam(Deep)) u_wait (
      .clk_i, .rst_ni, .token_i(token), .data_i(column), .token_o(late_token), .data_o(late_column)
  );
  unjag_neighbor_blend #(.WeightBits(WeightBits), .ShiftAdd(1'b1), .Deep(Deep)) u_blend (
      .clk_i, .rst_ni, .token_i(weights_token), .weights_i(weights), .column_token_i(late_token), .column_i(late_column),
      .token_o, .pixel_o
  );

endmodule
