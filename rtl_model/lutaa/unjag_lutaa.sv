`timescale 1ns / 1ps

// lutaa and lutaa-ui: a pixel's weights are the entry of its key, plus the shares of the runs that it
// touches. lutaa-ui has other tables and arms, and adds an entry for how busy the line is.
//
//   pixel_i --> edges --> runs and their shares ------------.
//                 |                                          v
//                 '--> queue --> line buffer --> entry --> weights --> blend --> pixel_o
//                                     '----------------------------------^
module unjag_lutaa #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterLutaa),
    localparam int Lanes = unjag_video_pkg::lanes(Config),
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config)
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic                                         bypass_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [               Lanes-1:0] keeps_i,
    input  logic              [            BeatBits-1:0] pixel_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [            BeatBits-1:0] pixel_o
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam bit Ui = unjag_pkg::setting(Config, unjag_pkg::SettingFilter) == unjag_pkg::FilterLutaaUi;
  localparam int Blend = unjag_pkg::setting(Config, unjag_pkg::SettingBlend);
  localparam int BusyBits = unjag_lutaa_pkg::BusyBits;
  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int ReachY = unjag_lutaa_pkg::ReachY;
  localparam int EntryClocks = unjag_lutaa_pkg::key_clocks(1'b1) + unjag_pkg::RamClocks;
  localparam int WeightsClocks = EntryClocks + unjag_lutaa_pkg::WeightsClocks;
  localparam int QueueToColumn = unjag_pkg::RamClocks + unjag_pkg::line_buffer_clocks(1'b0) + 1;

  // The edges and runs that the tables were fitted to.
  localparam unjag_pkg::config_t Runs =
      unjag_video_pkg::format_of(Config) | unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth) |
      unjag_pkg::pack(unjag_pkg::SettingEdges, unjag_pkg::EdgesColor) |
      unjag_pkg::pack(unjag_pkg::SettingLocalContrast, Ui ? 0 : 1) |
      unjag_pkg::pack(unjag_pkg::SettingReachX, unjag_lutaa_pkg::ReachX) |
      unjag_pkg::pack(unjag_pkg::SettingReachY, ReachY) |
      unjag_pkg::pack(unjag_pkg::SettingCorners, 1);

  // ---- The shares ----

  unjag_pkg::token_t edges_token, shares_token, sides_token;
  logic [Lanes*unjag_morph_pkg::EdgesBits-1:0] edges;
  logic [Lanes*unjag_morph_pkg::SharesBits-1:0] shares;
  logic [Lanes*unjag_morph_pkg::SumBits-1:0] unused_sum;
  logic [BeatBits-1:0] early_pixel;
  logic [Lanes*4*ShareBits-1:0] sides, late_sides;
  logic [Lanes*BusyBits-1:0] busy;
  logic early;
  unjag_edge_detector #(.Config(Runs)) u_edges (
      .clk_i, .rst_ni, .threshold_i, .bypass_i, .token_i, .pixel_i, .plane_i(8'd0), .token_o(edges_token), .edges_o(edges),
      .sum_o(unused_sum), .early_o(early), .early_pixel_o(early_pixel)
  );
  unjag_lutaa_shares #(.Config(Runs), .Ui(Ui)) u_shares (
      .clk_i, .rst_ni, .token_i(edges_token), .edges_i(edges), .token_o(shares_token), .shares_o(shares), .busy_o(busy)
  );
  unjag_four_shares #(.Lanes(Lanes)) u_sides (
      .clk_i, .rst_ni, .token_i(shares_token), .shares_i(shares), .token_o(sides_token), .shares_o(sides)
  );
  unjag_shift_ram #(.Width(Lanes * 4 * ShareBits), .Length(QueueToColumn + EntryClocks + 1)) u_wait (
      .clk_i, .rst_ni, .shift_i(1'b1), .data_i(sides), .data_o(late_sides)
  );

  // ---- The entry. The colour is a line behind its token, as the edges were. ----

  unjag_pkg::token_t queued_token, window_token, weights_token, late_token;
  logic [BeatBits-1:0] queued;
  logic [3*BeatBits-1:0] column, late_column;
  logic [Lanes*unjag_lutaa_pkg::EntryBits-1:0] entry;
  logic [Lanes*unjag_lutaa_pkg::ContrastBits-1:0] contrast;
  logic [Lanes-1:0] wanted, faint;
  unjag_token_queue #(.Width(BeatBits)) u_queue (
      .clk_i, .rst_ni, .put_i(early), .data_i(early_pixel), .token_i(shares_token), .token_o(queued_token), .data_o(queued)
  );
  unjag_lutaa_lookup #(
      .Format(Config), .MaxWidth(MaxWidth), .Lines(ReachY + 2), .Late(ReachY + 2),
      .Table(Ui ? unjag_tables_pkg::UiKeyTable : unjag_tables_pkg::KeyTable)
  ) u_lookup (
      .clk_i, .rst_ni, .threshold_i, .token_i(queued_token), .pixel_i(queued), .token_o(window_token),
      .column_o(column), .wanted_i(wanted), .contrast_o(contrast), .entry_o(entry), .faint_o(faint)
  );
  unjag_in_step #(.Clocks(QueueToColumn)) u_shares_in_step (.clk_i, .rst_ni, .early_i(sides_token), .late_i(window_token));

  logic [Lanes*8-1:0] busy_entries;
  if (Ui) begin : gen_busy
    localparam int ContrastBits = unjag_lutaa_pkg::ContrastBits;
    localparam int AddressBits = ContrastBits + BusyBits;
    unjag_pkg::token_t unused_token;
    logic [Lanes-1:0] shared;
    logic [Lanes*BusyBits-1:0] late_busy;
    logic [Lanes*AddressBits-1:0] addresses;
    for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
      assign shared[lane] = sides[lane*4*ShareBits+:4*ShareBits] != '0;
      assign addresses[lane*AddressBits+:AddressBits] = {contrast[lane*ContrastBits+:ContrastBits], late_busy[lane*BusyBits+:BusyBits]};
    end
    unjag_delay #(.Width(Lanes), .Clocks(QueueToColumn)) u_wanted (.clk_i, .data_i(shared), .data_o(wanted));
    unjag_step_delay #(.Width(Lanes * BusyBits), .Clocks(unjag_pkg::WindowClocks + QueueToColumn + unjag_lutaa_pkg::key_clocks(1'b1))) u_busy (
        .clk_i, .rst_ni, .token_i(shares_token), .data_i(busy), .token_o(unused_token), .data_o(late_busy)
    );
    unjag_rom #(.Entries(unjag_tables_pkg::UiBusyEntries), .Contents(unjag_tables_pkg::UiBusyTable), .Readers(Lanes), .InLogic(1'b1)) u_entries (
        .clk_i, .read_i({Lanes{1'b1}}), .address_i(addresses), .data_o(busy_entries)
    );
  end else begin : gen_no_busy
    logic unused_busy;
    assign {wanted, busy_entries, unused_busy} = {{Lanes{1'b1}}, {Lanes{8'd0}}, ^{busy, contrast}};
  end

  // ---- The weights, and the mix ----

  logic [Lanes*4*ShareBits-1:0] weights;
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_weights
    localparam int Lane = lane;
    unjag_lutaa_weights #(.Ui(Ui)) u_weights (
        .clk_i, .none_i(faint[Lane]), .entry_i(entry[Lane*unjag_lutaa_pkg::EntryBits+:unjag_lutaa_pkg::EntryBits]),
        .busy_i(busy_entries[Lane*8+:8]), .shares_i(late_sides[Lane*4*ShareBits+:4*ShareBits]),
        .weights_o(weights[Lane*4*ShareBits+:4*ShareBits])
    );
  end
  unjag_token_delay #(.Clocks(WeightsClocks)) u_weights_token (.clk_i, .rst_ni, .token_i(window_token), .token_o(weights_token));
  unjag_step_delay #(.Width(3 * BeatBits), .Clocks(WeightsClocks + unjag_pkg::ColumnLagClocks)) u_column (
      .clk_i, .rst_ni, .token_i(window_token), .data_i(column), .token_o(late_token), .data_o(late_column)
  );
  unjag_neighbor_blend #(.Format(Config), .Blend(Blend), .WeightBits(ShareBits)) u_blend (
      .clk_i, .rst_ni, .enters_i(token_i.pixel), .keeps_i, .token_i(weights_token), .weights_i(weights), .column_token_i(late_token),
      .column_i(late_column), .token_o, .pixel_o
  );

endmodule
