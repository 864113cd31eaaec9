`timescale 1ns / 1ps

// From edges to the shares of lutaa or lutaa-ui, ReachY + 1 lines later. They come from fitted
// tables, by the arms of each run and the states of its ends.
module unjag_lutaa_shares #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),  // of the runs
    parameter bit StopsAtCrossings = 1'b1,
    parameter bit Ui = 1'b0,
    localparam int Lanes = unjag_video_pkg::lanes(Config)
) (
    input  logic                                                      clk_i,
    input  logic                                                      rst_ni,
    input  unjag_pkg::token_t                                         token_i,
    input  logic              [ Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_i,
    output unjag_pkg::token_t                                         token_o,
    output logic              [Lanes*unjag_morph_pkg::SharesBits-1:0] shares_o,
    output logic              [  Lanes*unjag_lutaa_pkg::BusyBits-1:0] busy_o  // about that pixel; 0 for lutaa
);

  localparam int Runs = 2 * Lanes;
  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int ReachX = unjag_pkg::setting(Config, unjag_pkg::SettingReachX);
  localparam int ReachY = unjag_pkg::setting(Config, unjag_pkg::SettingReachY);
  localparam int ArmBits = unjag_morph_pkg::ArmBits;
  localparam int EdgeShareBits = unjag_morph_pkg::EdgeShareBits;
  localparam int StateBits = unjag_lutaa_pkg::StateBits;
  localparam int AddressBits = $clog2(2 * (ReachX > ReachY ? ReachX : ReachY) + 2);  // of a run's length

  unjag_pkg::token_t token, weighed_token;
  logic [Runs-1:0] present;
  logic [Runs*ArmBits-1:0] backs, forths;
  logic [Runs*2*StateBits-1:0] states;
  if (Ui) begin : gen_ui
    localparam int BusyClocks = unjag_lutaa_pkg::RunSharesClocks + unjag_pkg::line_buffer_clocks(1'b0) + 1;
    logic [Lanes*unjag_lutaa_pkg::BusyBits-1:0] busy;
    unjag_lutaa_ui_arms #(.Lanes(Lanes), .MaxWidth(MaxWidth)) u_arms (
        .clk_i, .rst_ni, .token_i, .edges_i, .token_o(token), .present_o(present), .backs_o(backs), .forths_o(forths),
        .states_o(states), .busy_o(busy)
    );
    unjag_shift_ram #(.Width(Lanes * unjag_lutaa_pkg::BusyBits), .Length(BusyClocks)) u_busy (
        .clk_i, .rst_ni, .shift_i(1'b1), .data_i(busy), .data_o(busy_o)
    );
  end else begin : gen_plain
    unjag_lutaa_arms #(.Config(Config), .StopsAtCrossings(StopsAtCrossings)) u_arms (
        .clk_i, .rst_ni, .token_i, .edges_i, .token_o(token), .present_o(present), .backs_o(backs), .forths_o(forths),
        .states_o(states)
    );
    assign busy_o = '0;
  end

  // Each table serves two runs. Of the areas it needs only 1/n for each length, which fits in logic.
  logic [Runs-1:0] reads;
  logic [Runs*AddressBits-1:0] area_addresses;
  logic [Runs*8-1:0] ramp_addresses;
  logic [Runs*16-1:0] areas, ramps, stairs;
  unjag_rom #(
      .Width(16), .Entries(unjag_tables_pkg::AreaEntries), .Contents(unjag_tables_pkg::AreaTable),
      .Depth(1 << AddressBits), .Readers(Runs), .InLogic(1'b1)
  ) u_areas (.clk_i, .read_i(reads), .address_i(area_addresses), .data_o(areas));
  unjag_rom #(
      .Width(16), .Entries(unjag_tables_pkg::RampEntries), .Readers(Runs),
      .Contents(Ui ? unjag_tables_pkg::UiRampTable : unjag_tables_pkg::RampTable)
  ) u_ramps (.clk_i, .read_i(reads), .address_i(ramp_addresses), .data_o(ramps));
  unjag_rom #(
      .Width(16), .Entries(unjag_tables_pkg::StairEntries), .Readers(Runs),
      .Contents(Ui ? unjag_tables_pkg::UiStairTable : unjag_tables_pkg::StairTable)
  ) u_stairs (.clk_i, .read_i(present), .address_i(states), .data_o(stairs));

  logic [Runs*EdgeShareBits-1:0] run_shares;
  for (genvar run = 0; run < Runs; run++) begin : gen_run
    localparam int Run = run;
    unjag_lutaa_run_shares #(.AddressBits(AddressBits), .Ui(Ui)) u_shares (
        .clk_i, .rst_ni, .edge_i(present[Run]), .back_i(backs[Run*ArmBits+:ArmBits]), .forth_i(forths[Run*ArmBits+:ArmBits]),
        .read_o(reads[Run]), .area_address_o(area_addresses[Run*AddressBits+:AddressBits]), .area_i(areas[Run*16+:16]),
        .ramp_address_o(ramp_addresses[Run*8+:8]), .gains_i(ramps[Run*16+:16]), .stairs_i(stairs[Run*16+:16]),
        .shares_o(run_shares[Run*EdgeShareBits+:EdgeShareBits])
    );
  end

  unjag_token_delay #(.Clocks(unjag_lutaa_pkg::RunSharesClocks)) u_token (
      .clk_i, .rst_ni, .token_i(token), .token_o(weighed_token)
  );
  unjag_gather_shares #(.Lanes(Lanes), .MaxWidth(MaxWidth)) u_gather (
      .clk_i, .rst_ni, .token_i(weighed_token), .runs_i(run_shares), .diagonal_i({Lanes{1'b0}}), .token_o, .shares_o
  );

endmodule
