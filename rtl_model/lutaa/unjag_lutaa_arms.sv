`timescale 1ns / 1ps

// For lutaa: the arms of unjag_runs' runs, and the states of their ends.
module unjag_lutaa_arms #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),  // of the runs
    parameter bit StopsAtCrossings = 1'b1,
    localparam int Lanes = unjag_video_pkg::lanes(Config)
) (
    input  logic                                                       clk_i,
    input  logic                                                       rst_ni,
    input  unjag_pkg::token_t                                          token_i,
    input  logic              [  Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_i,
    output unjag_pkg::token_t                                          token_o,
    output logic              [                           2*Lanes-1:0] present_o,
    output logic              [  2*Lanes*unjag_morph_pkg::ArmBits-1:0] backs_o,
    output logic              [  2*Lanes*unjag_morph_pkg::ArmBits-1:0] forths_o,
    output logic              [4*Lanes*unjag_lutaa_pkg::StateBits-1:0] states_o  // {back, forth} of each run
);

  localparam int NearLines = unjag_lutaa_pkg::NearLines;
  localparam int NearBits = unjag_lutaa_pkg::NearBits;
  localparam int StateBits = unjag_lutaa_pkg::StateBits;

  unjag_pkg::token_t token;
  logic [NearBits+(Lanes-1)*NearLines-1:0] lefts, tops;
  unjag_runs #(
      .Config(Config), .StopsAtCrossings(StopsAtCrossings), .Above(unjag_lutaa_pkg::Above),
      .Below(unjag_lutaa_pkg::Below), .Aside(unjag_lutaa_pkg::Aside), .HighestTops(1'b0)
  ) u_runs (
      .clk_i, .rst_ni, .token_i, .edges_i, .gains_i({Lanes{8'd0}}), .token_o(token), .near_lefts_o(lefts), .near_tops_o(tops),
      .present_o, .backs_o, .forths_o
  );
  unjag_token_delay #(.Clocks(unjag_morph_pkg::SearchClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

  for (genvar n = 0; n < 4 * Lanes; n++) begin : gen_end
    localparam int At = n * StateBits;
    localparam bit Vertical = n % 4 >= 2;
    logic [NearBits-1:0] near_lefts, near_tops;
    assign {near_lefts, near_tops} = {lefts[n/4*NearLines+:NearBits], tops[n/4*NearLines+:NearBits]};
    unjag_lutaa_end_state #(.Vertical(Vertical), .Way(1 - 2 * (n % 2))) u_state (
        .clk_i, .edges_i(Vertical ? near_lefts : near_tops), .crossings_i(Vertical ? near_tops : near_lefts),
        .state_o(states_o[At+:StateBits])
    );
  end

endmodule
