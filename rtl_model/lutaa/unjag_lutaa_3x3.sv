`timescale 1ns / 1ps

// lutaa-3x3: a pixel's weights are the entry of its key. The output is one line late.
module unjag_lutaa_3x3 #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterLutaa3x3),
    localparam int Lanes = unjag_video_pkg::lanes(Config),
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config)
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [               Lanes-1:0] keeps_i,
    input  logic              [            BeatBits-1:0] pixel_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [            BeatBits-1:0] pixel_o
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam bit ShiftAdd = !unjag_video_pkg::blends_deep(Config);
  localparam int WeightBits = ShiftAdd ? 5 : 6;

  // Short lines come with slow clocks and small devices, so it then leaves out most registers.
  localparam bit Pipelined = MaxWidth > 800;
  localparam int EntryClocks = unjag_lutaa_pkg::key_clocks(Pipelined) + unjag_pkg::RamClocks;

  unjag_pkg::token_t token, weights_token, late_token;
  logic [3*BeatBits-1:0] column, late_column;
  logic [Lanes*unjag_lutaa_pkg::EntryBits-1:0] entry;
  logic [Lanes*unjag_lutaa_pkg::ContrastBits-1:0] unused_contrast;
  logic [Lanes-1:0] faint;
  unjag_lutaa_lookup #(.Format(Config), .MaxWidth(MaxWidth), .Table(unjag_tables_pkg::Key3x3Table), .Pipelined(Pipelined)) u_lookup (
      .clk_i, .rst_ni, .threshold_i, .token_i, .pixel_i, .token_o(token), .column_o(column), .wanted_i({Lanes{1'b1}}),
      .contrast_o(unused_contrast), .entry_o(entry), .faint_o(faint)
  );

  // This table's weights are whole 64ths below a half, and within every limit.
  logic [Lanes*4*WeightBits-1:0] weights;
  for (genvar side = 0; side < 4 * Lanes; side++) begin : gen_side
    assign weights[side*WeightBits+:WeightBits] = faint[side/4] ? '0 : WeightBits'(5'(entry >> 8 * side + 2));
  end

  unjag_token_delay #(.Clocks(EntryClocks)) u_weights_token (.clk_i, .rst_ni, .token_i(token), .token_o(weights_token));
  unjag_step_delay #(.Width(3 * BeatBits), .Clocks(EntryClocks + unjag_pkg::ColumnLagClocks), .InRam(Pipelined)) u_wait (
      .clk_i, .rst_ni, .token_i(token), .data_i(column), .token_o(late_token), .data_o(late_column)
  );
  unjag_neighbor_blend #(.Format(Config), .WeightBits(WeightBits), .ShiftAdd(ShiftAdd), .Pipelined(Pipelined)) u_blend (
      .clk_i, .rst_ni, .enters_i(token_i.pixel), .keeps_i, .token_i(weights_token), .weights_i(weights), .column_token_i(late_token),
      .column_i(late_column), .token_o, .pixel_o
  );

endmodule
