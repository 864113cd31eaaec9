`timescale 1ns / 1ps

// The horizontal run through the centre's top edge, with the kinds of its ends. A short window sorts
// each column's crossing, and a long one searches those results.
// Latency: ui_row_steps, and 2 WindowClocks + 1 + SearchClocks.
module unjag_lutaa_ui_row #(
    parameter int Lanes = 1
) (
    input  logic                                                     clk_i,
    input  logic                                                     rst_ni,
    input  unjag_pkg::token_t                                        token_i,
    input  logic              [                         Lanes*4-1:0] lefts_i,   // from two lines above the centre, downwards
    input  logic              [                         Lanes*5-1:0] tops_i,
    output unjag_pkg::token_t                                        token_o,
    output logic              [                           Lanes-1:0] present_o,
    output logic              [Lanes*2*unjag_morph_pkg::ArmBits-1:0] arms_o,    // {back, forth}
    output logic              [                         Lanes*2-1:0] dashes_o,  // if that end is a tip, another dash follows
    output logic              [ Lanes*unjag_lutaa_pkg::BusyBits-1:0] busy_o     // a clock later
);

  localparam int Reach = unjag_lutaa_pkg::ReachX;
  localparam int Onward = unjag_lutaa_pkg::OnwardX;
  localparam int KindBits = unjag_lutaa_pkg::KindBits;
  localparam int ArmBits = unjag_morph_pkg::ArmBits;

  // ---- The boundary on each column's left ----

  // The bits of a place in the short window.
  localparam int Top = 4 + 2;  // on the run's own line
  localparam int First = 9;
  localparam int NearBits = 10;
  localparam int FarBits = 7 + KindBits;

  unjag_pkg::token_t near_token, sorted_token;
  logic [Lanes*NearBits-1:0] entering;
  logic [(2*Onward+Lanes-1)*NearBits-1:0] all_near;
  logic [Lanes*FarBits-1:0] sorted_q;
  logic [Lanes*KindBits-1:0] back_kinds_q;
  logic [Lanes-1:0] tops_q, joined_q;
  unjag_window #(.Width(NearBits), .Lanes(Lanes), .Behind(Onward), .Ahead(Onward - 1)) u_near (
      .clk_i, .rst_ni, .token_i, .data_i(entering), .token_o(near_token), .window_o(all_near)
  );
  unjag_token_delay u_sorted_token (.clk_i, .rst_ni, .token_i(near_token), .token_o(sorted_token));

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_sort
    assign entering[lane*NearBits+:NearBits] = {lane == 0 && unjag_pkg::starts_line(token_i), tops_i[5*lane+:5], lefts_i[4*lane+:4]};

    // A line's first left edge is 0, so a crossing has a column of its own line on either side.
    logic [2*Onward*NearBits-1:0] near;
    logic [NearBits-1:0] own;
    logic [Onward-1:0] onward_back, onward_forth;
    logic after, crossed, previous_top, unused_near;
    assign near = all_near[lane*NearBits+:2*Onward*NearBits];
    assign unused_near = ^near;
    assign {own, previous_top} = {near[Onward*NearBits+:NearBits], near[(Onward-1)*NearBits+Top]};
    assign {after, crossed} = {own[unjag_morph_pkg::CrossingAfter], own[unjag_morph_pkg::CrossingBefore+:2] != '0};
    for (genvar k = 0; k < Onward; k++) begin : gen_onward
      localparam int Back = (Onward - 1 - k) * NearBits;
      localparam int Forth = (Onward + k) * NearBits;
      assign onward_back[k] = (after ? near[Back+Top+1] : near[Back+Top-1]) && !near[Back+NearBits+First];
      assign onward_forth[k] = (after ? near[Forth+Top+1] : near[Forth+Top-1]) && !near[Forth+First];
    end

    // These two have a bit for a tip before the run, and one for a tip after.
    logic [1:0] marked, next_dash;
    logic stops;
    assign marked = {own[Top+:2] != '0, own[Top-1+:2] != '0};
    assign next_dash = {unjag_lutaa_pkg::is_next_dash(own[Top-1+:4]), unjag_lutaa_pkg::is_next_dash(own[Top-2+:4])};
    assign stops = own[First] || crossed || !own[Top];
    always_ff @(posedge clk_i) begin
      {tops_q[lane], joined_q[lane]} <= {own[Top], !own[First] && !crossed && previous_top};
      back_kinds_q[lane*KindBits+:KindBits] <= unjag_lutaa_pkg::end_kind(own[3:0], previous_top, onward_back);
      sorted_q[lane*FarBits+:FarBits] <= {
        unjag_lutaa_pkg::end_kind(own[3:0], own[Top], onward_forth), next_dash, marked, stops, own[unjag_morph_pkg::CrossingBefore], own[First]
      };
    end
  end

  // ---- The searches. The first lane's centre is place Reach. ----

  localparam int Places = 2 * Reach + Lanes + 1;

  unjag_pkg::token_t token, unused_token;
  logic [Places*FarBits-1:0] far;
  logic [Lanes*KindBits-1:0] back_kinds;
  logic [Lanes-1:0] present, joined;
  unjag_window #(.Width(FarBits), .Lanes(Lanes), .Behind(Reach), .Ahead(Reach + 1)) u_far (
      .clk_i, .rst_ni, .token_i(sorted_token), .data_i(sorted_q), .token_o(token), .window_o(far)
  );
  unjag_step_delay #(.Width(Lanes * (KindBits + 2)), .Steps(unjag_video_pkg::steps(Reach + 1, Lanes))) u_centre (
      .clk_i, .rst_ni, .token_i(sorted_token), .data_i({back_kinds_q, tops_q, joined_q}), .token_o(unused_token),
      .data_o({back_kinds, present, joined})
  );
  unjag_token_delay #(.Clocks(unjag_morph_pkg::SearchClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

  logic [Places-1:0] firsts, lefts, stops;
  logic [2*Places-1:0] marks, next_dashes;
  logic [Places*KindBits-1:0] kinds;
  logic unused_places;
  assign unused_places = ^{firsts, lefts, stops, marks, next_dashes, kinds};
  for (genvar x = 0; x < Places; x++) begin : gen_place
    assign {kinds[x*KindBits+:KindBits], next_dashes[Places+x], next_dashes[x], marks[Places+x], marks[x], stops[x], lefts[x], firsts[x]} =
        far[x*FarBits+:FarBits];
  end

  logic [Lanes*ArmBits-1:0] backs, forths;
  unjag_delay #(.Width(Lanes), .Clocks(unjag_morph_pkg::SearchClocks)) u_present (.clk_i, .data_i(present), .data_o(present_o));
  unjag_back_arm #(.Reach(Reach), .CodeBits(KindBits), .Lanes(Lanes)) u_back (
      .clk_i, .rst_ni, .token_i(token), .joined_i(joined), .code_i(back_kinds), .arm_o(backs)
  );
  unjag_end_search #(.Places(Reach + 1), .CodeBits(KindBits), .Lanes(Lanes)) u_forth (
      .clk_i, .stops_i(stops[Reach+1+:Reach+Lanes]), .codes_i(kinds[(Reach+1)*KindBits+:(Reach+Lanes)*KindBits]), .arm_o(forths)
  );

  // A run is marked up to its tip and not just past it, so the next dash is the first mark after a gap.
  // Backwards, the search has the lanes in the other order.
  logic [4*Lanes-1:0] found;
  for (genvar search = 0; search < 4; search++) begin : gen_search
    localparam int Back = search / 2;
    localparam int Way = 1 - 2 * Back;
    localparam int Marks = search % 2 * Places;
    logic [Reach+Lanes-2:0] starts, dashes;
    logic [Lanes*ArmBits-1:0] arms;
    logic unused_arms;
    for (genvar n = 0; n < Reach + Lanes - 1; n++) begin : gen_place
      localparam int X = Reach + Back * (Lanes - 1) + (n + 1) * Way;
      assign starts[n] = firsts[X+Back] || marks[Marks+X] && !marks[Marks+X-Way];
      assign dashes[n] = !firsts[X+Back] && next_dashes[Marks+X];
    end
    unjag_end_search #(.Places(Reach), .CodeBits(1), .Lanes(Lanes)) u_search (.clk_i, .stops_i(starts), .codes_i(dashes), .arm_o(arms));
    assign unused_arms = ^arms;
    for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
      assign found[4*lane+search] = arms[(Back == 0 ? lane : Lanes - 1 - lane)*ArmBits];
    end
  end

  localparam int BusyReach = unjag_lutaa_pkg::BusyReach;
  localparam int BusyBits = unjag_lutaa_pkg::BusyBits;
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    localparam int From = Reach + lane - BusyReach + 1;
    localparam int At = lane * BusyBits;
    logic [ArmBits-1:0] back, forth;
    assign {back, forth} = {backs[lane*ArmBits+:ArmBits], forths[lane*ArmBits+:ArmBits]};
    assign arms_o[lane*2*ArmBits+:2*ArmBits] = {back, forth};
    assign dashes_o[2*lane+:2] = {back[0] ? found[4*lane+3] : found[4*lane+2], forth[0] ? found[4*lane+1] : found[4*lane]};
    unjag_lutaa_ui_busy u_busy (.clk_i, .lefts_i(lefts[From+:2*BusyReach]), .firsts_i(firsts[From+:2*BusyReach]), .busy_o(busy_o[At+:BusyBits]));
  end

endmodule
