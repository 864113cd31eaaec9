`timescale 1ns / 1ps

// From edges to the shares of lutaa or lutaa-ui, ReachY + 1 lines later. They come from fitted
// tables, by the arms of each run and the states of its ends.
module unjag_lutaa_shares #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),  // of the runs
    parameter bit StopsAtCrossings = 1'b1,
    parameter bit Ui = 1'b0
) (
    input  logic                     clk_i,
    input  logic                     rst_ni,
    input  unjag_pkg::token_t        token_i,
    input  unjag_morph_pkg::edges_t  edges_i,
    output unjag_pkg::token_t        token_o,
    output unjag_morph_pkg::shares_t shares_o,
    output logic [unjag_lutaa_pkg::BusyBits-1:0] busy_o  // about that pixel; 0 for lutaa
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int ReachX = unjag_pkg::setting(Config, unjag_pkg::SettingReachX);
  localparam int ReachY = unjag_pkg::setting(Config, unjag_pkg::SettingReachY);
  localparam int ArmBits = unjag_morph_pkg::ArmBits;
  localparam int EdgeShareBits = unjag_morph_pkg::EdgeShareBits;
  localparam int StateBits = unjag_lutaa_pkg::StateBits;
  localparam int AddressBits = $clog2(2 * (ReachX > ReachY ? ReachX : ReachY) + 2);  // of a run's length

  unjag_pkg::token_t token, weighed_token;
  logic [1:0] present;
  logic [2*ArmBits-1:0] backs, forths;
  logic [4*StateBits-1:0] states;
  if (Ui) begin : gen_ui
    localparam int BusyClocks = unjag_lutaa_pkg::RunSharesClocks + unjag_pkg::line_buffer_clocks(1'b0) + 1;
    logic [unjag_lutaa_pkg::BusyBits-1:0] busy;
    unjag_lutaa_ui_arms #(.MaxWidth(MaxWidth)) u_arms (
        .clk_i, .rst_ni, .token_i, .edges_i, .token_o(token), .present_o(present), .backs_o(backs), .forths_o(forths),
        .states_o(states), .busy_o(busy)
    );
    unjag_shift_ram #(.Width(unjag_lutaa_pkg::BusyBits), .Length(BusyClocks)) u_busy (
        .clk_i, .rst_ni, .shift_i(1'b1), .data_i(busy), .data_o(busy_o)
    );
  end else begin : gen_plain
    unjag_lutaa_arms #(.Config(Config), .StopsAtCrossings(StopsAtCrossings)) u_arms (
        .clk_i, .rst_ni, .token_i, .edges_i, .token_o(token), .present_o(present), .backs_o(backs), .forths_o(forths),
        .states_o(states)
    );
    assign busy_o = '0;
  end

  // Each table serves both runs. Of the areas it needs only 1/n for each length, which fits in logic.
  logic [1:0] reads;
  logic [2*AddressBits-1:0] area_addresses;
  logic [2*8-1:0] ramp_addresses;
  logic [2*16-1:0] areas, ramps, stairs;
  unjag_rom #(
      .Width(16), .Entries(unjag_tables_pkg::AreaEntries), .Contents(unjag_tables_pkg::AreaTable),
      .Depth(1 << AddressBits), .Readers(2), .InLogic(1'b1)
  ) u_areas (.clk_i, .read_i(reads), .address_i(area_addresses), .data_o(areas));
  unjag_rom #(
      .Width(16), .Entries(unjag_tables_pkg::RampEntries), .Readers(2),
      .Contents(Ui ? unjag_tables_pkg::UiRampTable : unjag_tables_pkg::RampTable)
  ) u_ramps (.clk_i, .read_i(reads), .address_i(ramp_addresses), .data_o(ramps));
  unjag_rom #(
      .Width(16), .Entries(unjag_tables_pkg::StairEntries), .Readers(2),
      .Contents(Ui ? unjag_tables_pkg::UiStairTable : unjag_tables_pkg::StairTable)
  ) u_stairs (.clk_i, .read_i(present), .address_i(states), .data_o(stairs));

  logic [2*EdgeShareBits-1:0] run_shares;
  for (genvar axis = 0; axis < 2; axis++) begin : gen_axis
    localparam int Axis = axis;
    unjag_lutaa_run_shares #(.AddressBits(AddressBits), .Ui(Ui)) u_shares (
        .clk_i, .rst_ni, .edge_i(present[Axis]), .back_i(backs[Axis*ArmBits+:ArmBits]), .forth_i(forths[Axis*ArmBits+:ArmBits]),
        .read_o(reads[Axis]), .area_address_o(area_addresses[Axis*AddressBits+:AddressBits]), .area_i(areas[Axis*16+:16]),
        .ramp_address_o(ramp_addresses[Axis*8+:8]), .gains_i(ramps[Axis*16+:16]), .stairs_i(stairs[Axis*16+:16]),
        .shares_o(run_shares[Axis*EdgeShareBits+:EdgeShareBits])
    );
  end

  unjag_token_delay #(.Clocks(unjag_lutaa_pkg::RunSharesClocks)) u_token (
      .clk_i, .rst_ni, .token_i(token), .token_o(weighed_token)
  );
  unjag_gather_shares #(.MaxWidth(MaxWidth)) u_gather (
      .clk_i, .rst_ni, .token_i(weighed_token), .top_i(run_shares[0+:EdgeShareBits]), .diagonal_i(1'b0),
      .left_i(run_shares[EdgeShareBits+:EdgeShareBits]), .token_o, .shares_o
  );

endmodule
