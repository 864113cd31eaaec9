`timescale 1ns / 1ps

// From edges to runs. A run is a row of top edges, or a column of left edges. From an edge, two arms
// reach along its run to the ends, and the edges that cross there give each end a code.
//
//       |                           The top edge * has a back arm of 2, which ends at a crossing
//       '--- --- -*- --- --- ---.   before the run, and a forth arm of 3, which ends at one after.
//                               |
//
// The centre is ReachY lines above the newest edges. Run 0 is through the centre's top edge, and run 1
// through the left edge of the pixel above the centre. Each further lane has the next two runs.
module unjag_runs #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),
    parameter bit StopsAtCrossings = 1'b1,
    // How far from the centre the caller wants to see the edges themselves. Below is at most ReachY.
    parameter int Above = 0,
    parameter int Below = 0,
    parameter int Aside = 0,  // at most Above + 1
    parameter bit HighestTops = 1'b1,  // if not, the highest line's top edges read as 0, and need no memory
    localparam int Lanes = unjag_video_pkg::lanes(Config),
    localparam int NearLines = Above + 1 + Below,
    localparam int NearBits = (2 * Aside + Lanes) * NearLines
) (
    input logic                                                     clk_i,
    input logic                                                     rst_ni,
    input unjag_pkg::token_t                                        token_i,
    input logic              [Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_i,
    input logic              [Lanes*unjag_morph_pkg::GainsBits-1:0] gains_i,

    output unjag_pkg::token_t                token_o,       // the centre's
    output logic              [NearBits-1:0] near_lefts_o,  // columns from the left, each from the bottom
    output logic              [NearBits-1:0] near_tops_o,

    // SearchClocks later, for each run: whether its edge is there, and its arms.
    output logic [                         2*Lanes-1:0] present_o,
    output logic [2*Lanes*unjag_morph_pkg::ArmBits-1:0] backs_o,
    output logic [2*Lanes*unjag_morph_pkg::ArmBits-1:0] forths_o
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int ReachX = unjag_pkg::setting(Config, unjag_pkg::SettingReachX);
  localparam int ReachY = unjag_pkg::setting(Config, unjag_pkg::SettingReachY);
  localparam bit Corners = unjag_pkg::setting(Config, unjag_pkg::SettingCorners) != 0;
  localparam bit Splitting = unjag_pkg::setting(Config, unjag_pkg::SettingSplitting) != 0;
  localparam bit SolvedHeights = unjag_pkg::setting(Config, unjag_pkg::SettingSolvedHeights) != 0;
  localparam int ArmBits = unjag_morph_pkg::ArmBits;
  localparam int EdgeCodeBits = unjag_morph_pkg::EdgeCodeBits;
  localparam int GainBits = unjag_morph_pkg::GainBits;
  localparam int LinesAbove = Above > 2 ? Above : 2;
  localparam int Behind = LinesAbove + 1;
  localparam int Ahead = ReachX + 1 > Aside ? ReachX + 1 : Aside;
  localparam int Near = Aside > 1 ? Aside : 1;  // the places ahead at which more than the centre's run is read
  localparam int Lines = LinesAbove + 1 + ReachY;
  localparam int Places = Behind + Lanes + Ahead;

  // ---- The window of edges ----

  // A pixel has a bit in each of these planes, and only those in use are stored.
  localparam int Signs = 2;
  localparam int TopGains = Splitting ? 4 : 2;
  localparam int LeftGains = TopGains + GainBits;
  localparam int Planes = TopGains + (SolvedHeights ? 2 * GainBits : 0);
  localparam int ColumnBits = Planes * Lines + 1;

  unjag_pkg::token_t column_token;
  logic [Lanes*Planes-1:0] newest;
  logic [Lanes*Planes*Lines-1:0] by_line;
  logic [Lanes*ColumnBits-1:0] columns;
  logic [Places*ColumnBits-1:0] window;
  unjag_line_buffer #(.Width(Planes), .Lanes(Lanes), .Lines(Lines - 1), .MaxWidth(MaxWidth), .Clear(1'b1)) u_lines (
      .clk_i, .rst_ni, .token_i, .data_i(newest), .token_o(column_token), .column_o(by_line)
  );
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_column
    logic [Planes*Lines-1:0] by_plane;
    assign newest[lane*Planes+:Planes] = Planes'({gains_i[lane*2*GainBits+:2*GainBits], edges_i[lane*unjag_morph_pkg::EdgesBits+:TopGains]});
    assign columns[lane*ColumnBits+:ColumnBits] = {lane == 0 && column_token.pixel && column_token.first, by_plane};
    for (genvar n = 0; n < Planes * Lines; n++) begin : gen_bit
      assign by_plane[(n%Planes)*Lines+n/Planes] = by_line[lane*Planes*Lines+n] && (HighestTops || n != Planes * (Lines - 1) + 1);
    end
  end

  // Far ahead only a few lines are read, so the whole column waits in RAM, and a second window has those lines.
  unjag_pkg::token_t unused_token;
  logic [(Lanes+Ahead)*ColumnBits-1:0] far;
  logic [(Behind+Lanes+Near)*ColumnBits-1:0] near;
  unjag_window #(.Width(ColumnBits), .Lanes(Lanes), .Behind(Behind), .Ahead(Ahead), .Seen(Near)) u_near (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(columns), .token_o, .window_o(near)
  );
  unjag_window #(.Width(ColumnBits), .Lanes(Lanes), .Behind(0), .Ahead(Ahead)) u_far (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(columns), .token_o(unused_token), .window_o(far)
  );
  assign window = (Places * ColumnBits)'({far >> (Lanes + Near) * ColumnBits, near});

  // Synthesis keeps only the places that are read.
  logic unused_places;
  assign unused_places = ^{window, edges_i};

  // The edge at (dx, dy) from the first lane's centre is bit Centre + dx * Lines - dy of lefts or tops. A
  // line's first left edge is 0, so no search goes more than one column past a border; the top edges of
  // that column belong to another line, and are hidden.
  localparam int X = Behind;
  localparam int Y = ReachY;
  localparam int Centre = X * Lines + Y;
  logic [Places*Lines-1:0] lefts, tops;
  for (genvar x = 0; x < Places; x++) begin : gen_place
    logic outside;
    assign outside = x != X && window[(x < X ? x + 1 : x)*ColumnBits+Planes*Lines];
    assign lefts[x*Lines+:Lines] = window[x*ColumnBits+:Lines];
    assign tops[x*Lines+:Lines] = outside ? '0 : window[x*ColumnBits+Lines+:Lines];
  end

  // The bit of the window for a plane at (dx, dy).
  function automatic int at(input int plane, input int dx, input int dy);
    at = (X + dx) * ColumnBits + plane * Lines + Y - dy;
  endfunction

  for (genvar x = 0; x < 2 * Aside + Lanes; x++) begin : gen_near
    localparam int Lowest = Centre + (x - Aside) * Lines - Below;
    assign near_lefts_o[x*NearLines+:NearLines] = lefts[Lowest+:NearLines];
    assign near_tops_o[x*NearLines+:NearLines] = tops[Lowest+:NearLines];
  end

  // ---- The arms: of all the lanes along the line, and then of each down its column ----

  for (genvar search = 0; search <= Lanes; search++) begin : gen_search
    localparam bit Along = search == 0;
    localparam int Lane = search - 1;
    localparam int Count = Along ? Lanes : 1;
    localparam int Reach = Along ? ReachX : ReachY;
    localparam int Own = Along ? Centre : Centre + Lane * Lines + 1;
    localparam int Forth = Along ? Lines : -1;  // from a bit to the next along the run
    localparam int After = Along ? -1 : Lines;  // and to the next across it

    logic [Reach+Count+1:0] edges, signs;
    logic [(Reach+Count+1)*EdgeCodeBits-1:0] crossings;
    logic [(Reach+Count+1)*2*GainBits-1:0] gains;
    for (genvar n = -1; n <= Reach + Count; n++) begin : gen_place
      localparam int Place = Own + n * Forth;
      assign edges[n+1] = Along ? tops[Place] : lefts[Place];
      for (genvar b = 0; b < EdgeCodeBits && n >= 0; b++) begin : gen_code
        assign crossings[n*EdgeCodeBits+b] = Along ? lefts[Place+(b-2)*After] : tops[Place+(b-2)*After];
      end
      if (Splitting) begin : gen_sign
        localparam int Sign = Along ? at(Signs + 1, n, 0) : at(Signs, Lane, n - 1);
        assign signs[n+1] = window[Sign];
      end
      // A left edge's gain is stored with the line below it.
      for (genvar b = 0; b < 2 * GainBits && n >= 0 && SolvedHeights; b++) begin : gen_gain
        localparam int Gain = Along ? at(LeftGains + b % GainBits, n, b / GainBits)
                                    : at(TopGains + b % GainBits, Lane + b / GainBits - 1, n - 1);
        assign gains[2*n*GainBits+b] = window[Gain];
      end
    end
    if (!Splitting) begin : gen_no_signs
      assign signs = '0;
    end
    if (!SolvedHeights) begin : gen_no_gains
      assign gains = '0;
    end

    logic [Count-1:0] present;
    logic [Count*ArmBits-1:0] backs, forths;
    unjag_delay #(.Width(Count), .Clocks(unjag_morph_pkg::SearchClocks)) u_present (.clk_i, .data_i(edges[Count:1]), .data_o(present));
    unjag_arms #(
        .Reach(Reach), .Lanes(Count), .Vertical(!Along), .MaxWidth(MaxWidth / Lanes), .StopsAtCrossings(StopsAtCrossings),
        .Corners(Corners), .Splitting(Splitting), .SolvedHeights(SolvedHeights)
    ) u_arms (
        .clk_i, .rst_ni, .token_i(token_o), .edges_i(edges), .signs_i(signs), .crossings_i(crossings), .gains_i(gains),
        .back_o(backs), .forth_o(forths)
    );
    for (genvar n = 0; n < Count; n++) begin : gen_run
      localparam int Run = Along ? 2 * n : 2 * Lane + 1;
      assign present_o[Run] = present[n];
      assign {backs_o[Run*ArmBits+:ArmBits], forths_o[Run*ArmBits+:ArmBits]} = {backs[n*ArmBits+:ArmBits], forths[n*ArmBits+:ArmBits]};
    end
  end

endmodule
