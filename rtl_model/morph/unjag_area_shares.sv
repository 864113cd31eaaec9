`timescale 1ns / 1ps

// The second pass of the morphological filters: from edges to shares, ReachY + 1 lines later. A share
// is the area that the ramp over a run, or SMAA's diagonal, cuts from a pixel.
module unjag_area_shares #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),
    parameter int Ends = unjag_morph_pkg::EndsTuned,
    parameter bit StopsAtCrossings = 1'b1,
    parameter bit RoundsShortU = 1'b1,
    parameter bit Lengths = 1'b0,  // or lengths_o is 0
    parameter bit Second = 1'b0,  // of the two samples that SMAA S2x and 4x have
    localparam int Lanes = unjag_video_pkg::lanes(Config)
) (
    input  logic                                                       clk_i,
    input  logic                                                       rst_ni,
    input  logic                                                       odd_frame_i,  // for T2x and 4x; taken in a frame's first lines
    input  unjag_pkg::token_t                                          token_i,
    input  logic              [  Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_i,
    input  logic              [  Lanes*unjag_morph_pkg::GainsBits-1:0] gains_i,
    output unjag_pkg::token_t                                          token_o,
    output logic              [ Lanes*unjag_morph_pkg::SharesBits-1:0] shares_o,
    output logic              [Lanes*unjag_morph_pkg::LengthsBits-1:0] lengths_o
);

  localparam int Filter = unjag_pkg::setting(Config, unjag_pkg::SettingFilter);
  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int Reach = unjag_pkg::setting(Config, unjag_pkg::SettingDiagonalReach);  // 0, or from 2 to ReachY
  localparam int Runs = 2 * Lanes;
  localparam int NearLines = 2 * Reach + 1;
  localparam int ArmBits = unjag_morph_pkg::ArmBits;
  localparam int EdgeShareBits = unjag_morph_pkg::EdgeShareBits;
  localparam int LengthBits = unjag_morph_pkg::LengthBits;
  localparam int MergeClocks = unjag_morph_pkg::MergeClocks;
  localparam bit Shifted = unjag_morph_pkg::sample_offset(Filter, Second, 1'b0, 1'b0) != 0;
  localparam int WeighClocks = Shifted ? unjag_morph_pkg::ShiftedWeighClocks : unjag_morph_pkg::WeighClocks;

  unjag_pkg::token_t token;
  logic [(2*Reach+2+Lanes)*NearLines-1:0] lefts, tops;
  logic [Runs-1:0] present;
  logic [Runs*ArmBits-1:0] backs, forths;
  unjag_runs #(.Config(Config), .StopsAtCrossings(StopsAtCrossings), .Above(Reach), .Below(Reach), .Aside(Reach + 1)) u_runs (
      .clk_i, .rst_ni, .token_i, .edges_i, .gains_i, .token_o(token), .near_lefts_o(lefts), .near_tops_o(tops),
      .present_o(present), .backs_o(backs), .forths_o(forths)
  );

  // By the end of the first line, which gives no output, the previous frame has been weighed.
  logic odd_frame_q;
  always_ff @(posedge clk_i) if (unjag_pkg::ends_top_line(token)) odd_frame_q <= odd_frame_i;

  // ---- The shares across each run's edge. A table serves two. ----

  localparam int AddressBits = $clog2(unjag_tables_pkg::AreaEntries);
  logic [Runs*AddressBits-1:0] addresses;
  logic [Runs*16-1:0] areas;
  logic [Runs-1:0] reads;
  unjag_rom #(
      .Width(16), .Entries(unjag_tables_pkg::AreaEntries), .Contents(unjag_tables_pkg::AreaTable), .Readers(Runs)
  ) u_areas (.clk_i, .read_i(reads), .address_i(addresses), .data_o(areas));

  logic [Runs*EdgeShareBits-1:0] run_shares, merged_shares;
  for (genvar run = 0; run < Runs; run++) begin : gen_run
    localparam bit Along = run % 2 == 0;
    logic [ArmBits-1:0] back, forth;
    logic [AddressBits-1:0] address;
    logic [EdgeShareBits-1:0] shares;
    logic [15:0] area;
    logic has_edge, read;
    assign {has_edge, area, reads[run]} = {present[run], areas[run*16+:16], read};
    assign {back, forth} = {backs[run*ArmBits+:ArmBits], forths[run*ArmBits+:ArmBits]};
    assign {addresses[run*AddressBits+:AddressBits], run_shares[run*EdgeShareBits+:EdgeShareBits]} = {address, shares};
    if (Shifted) begin : gen_shifted
      unjag_shifted_run_shares #(
          .EvenOffset(unjag_morph_pkg::sample_offset(Filter, Second, 1'b0, Along)),
          .OddOffset (unjag_morph_pkg::sample_offset(Filter, Second, 1'b1, Along))
      ) u_shares (
          .clk_i, .odd_frame_i(odd_frame_q), .edge_i(has_edge), .back_i(back), .forth_i(forth),
          .area_read_o(read), .area_address_o(address), .area_i(area), .shares_o(shares)
      );
    end else begin : gen_centred
      unjag_run_shares #(.Ends(Ends), .RoundsShortU(RoundsShortU)) u_shares (
          .clk_i, .edge_i(has_edge), .back_i(back), .forth_i(forth), .area_read_o(read), .area_address_o(address),
          .area_i(area), .shares_o(shares)
      );
    end
  end

  // ---- A diagonal replaces both of its pixel's runs ----

  logic [Lanes-1:0] diagonals;
  logic unused_places;
  assign unused_places = ^{odd_frame_q, lefts, tops};
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [EdgeShareBits-1:0] top_run, left_run, top_shares, left_shares;
    logic diagonal;
    assign {left_run, top_run} = run_shares[2*lane*EdgeShareBits+:2*EdgeShareBits];
    assign {diagonals[lane], merged_shares[2*lane*EdgeShareBits+:2*EdgeShareBits]} = {diagonal, left_shares, top_shares};
    if (Reach > 0) begin : gen_diagonals
      localparam int Run = 2 * lane;
      localparam int At = lane * NearLines;
      localparam int NearBits = (2 * Reach + 3) * NearLines;
      unjag_top_shares #(.Reach(Reach), .Sampling(Filter), .Second(Second), .WeighClocks(WeighClocks)) u_top (
          .clk_i, .odd_frame_i(odd_frame_q), .lefts_i(lefts[At+:NearBits]), .tops_i(tops[At+:NearBits]), .edge_i(present[Run]),
          .run_shares_i(top_run), .diagonal_o(diagonal), .shares_o(top_shares)
      );
    end else begin : gen_no_diagonals
      assign diagonal = 1'b0;
      unjag_delay #(.Width(EdgeShareBits), .Clocks(MergeClocks)) u_top (.clk_i, .data_i(top_run), .data_o(top_shares));
    end
    unjag_delay #(.Width(EdgeShareBits), .Clocks(MergeClocks)) u_left (.clk_i, .data_i(left_run), .data_o(left_shares));
  end

  unjag_pkg::token_t weighed_token;
  unjag_token_delay #(.Clocks(unjag_morph_pkg::SearchClocks + WeighClocks + MergeClocks)) u_weighed_token (
      .clk_i, .rst_ni, .token_i(token), .token_o(weighed_token)
  );
  unjag_gather_shares #(.Lanes(Lanes), .MaxWidth(MaxWidth), .Diagonals(Reach > 0)) u_gather (
      .clk_i, .rst_ni, .token_i(weighed_token), .runs_i(merged_shares), .diagonal_i(diagonals), .token_o, .shares_o
  );

  // ---- The lengths of the runs, gathered in the same way ----

  if (Lengths) begin : gen_lengths
    localparam int StepBits = unjag_morph_pkg::StepBits;
    unjag_pkg::token_t line_token;
    logic [Lanes*LengthBits-1:0] rows;
    logic [Lanes*2*LengthBits-1:0] ups_and_downs;
    unjag_line_buffer #(.Width(LengthBits), .Lanes(Lanes), .MaxWidth(MaxWidth)) u_line (
        .clk_i, .rst_ni, .token_i(weighed_token), .data_i(rows), .token_o(line_token), .column_o(ups_and_downs)
    );
    for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
      logic [2*LengthBits-1:0] lengths_q;
      logic [LengthBits-1:0] row, column, left;
      always_ff @(posedge clk_i) begin
        for (int axis = 0; axis < 2; axis++) begin
          lengths_q[axis*LengthBits+:LengthBits] <=
              {1'b0, backs[(2*lane+axis+1)*ArmBits-1-:StepBits]} + {1'b0, forths[(2*lane+axis+1)*ArmBits-1-:StepBits]} + 1'b1;
        end
        lengths_o[lane*3*LengthBits+:3*LengthBits] <= {ups_and_downs[lane*2*LengthBits+:2*LengthBits], left};
      end
      unjag_delay #(.Width(2 * LengthBits), .Clocks(WeighClocks + MergeClocks - 1)) u_weighed (
          .clk_i, .data_i(lengths_q), .data_o({column, row})
      );
      assign rows[lane*LengthBits+:LengthBits] = row;
      unjag_delay #(.Width(LengthBits), .Clocks(unjag_pkg::line_buffer_clocks(1'b0))) u_left (.clk_i, .data_i(column), .data_o(left));
    end
    unjag_in_step #(.Clocks(1)) u_in_step (.clk_i, .rst_ni, .early_i(line_token), .late_i(token_o));
  end else begin : gen_no_lengths
    assign lengths_o = '0;
  end

endmodule
