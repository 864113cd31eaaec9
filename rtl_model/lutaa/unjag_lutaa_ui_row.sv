`timescale 1ns / 1ps

// The horizontal run through the centre's top edge, with the kinds of its ends. A short window sorts
// each column's crossing, and a long one searches those results.
// Latency: UiRowSteps, and 2 WindowClocks + 1 + SearchClocks.
module unjag_lutaa_ui_row (
    input  logic                                                clk_i,
    input  logic                                                rst_ni,
    input  unjag_pkg::token_t                                   token_i,
    input  logic              [                            3:0] lefts_i,   // from two lines above the centre, downwards
    input  logic              [                            4:0] tops_i,
    output unjag_pkg::token_t                                   token_o,
    output logic                                                present_o,
    output logic              [ 2*unjag_morph_pkg::ArmBits-1:0] arms_o,    // {back, forth}
    output logic              [                            1:0] dashes_o,  // if that end is a tip, another dash follows
    output logic              [unjag_lutaa_pkg::BusyBits-1:0] busy_o     // a clock later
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

  unjag_pkg::token_t near_token, sorted_token;
  logic [2*Onward*NearBits-1:0] near;
  unjag_window #(.Width(NearBits), .Behind(Onward), .Ahead(Onward - 1)) u_near (
      .clk_i, .rst_ni, .token_i, .data_i({unjag_pkg::starts_line(token_i), tops_i, lefts_i}), .token_o(near_token), .window_o(near)
  );
  unjag_token_delay u_sorted_token (.clk_i, .rst_ni, .token_i(near_token), .token_o(sorted_token));

  // A line's first left edge is 0, so a crossing has a column of its own line on either side.
  logic [NearBits-1:0] own;
  logic [Onward-1:0] onward_back, onward_forth;
  logic after, crossed, previous_top, unused_near;
  assign unused_near = ^near;
  assign {own, previous_top} = {near[Onward*NearBits+:NearBits], near[(Onward-1)*NearBits+Top]};
  assign {after, crossed} = {own[unjag_morph_pkg::CrossingAfter], own[unjag_morph_pkg::CrossingBefore+:2] != '0};
  for (genvar k = 0; k < Onward; k++) begin : gen_onward
    localparam int Back = (Onward - 1 - k) * NearBits;
    localparam int Forth = (Onward + k) * NearBits;
    assign onward_back[k] = (after ? near[Back+Top+1] : near[Back+Top-1]) && !near[Back+NearBits+First];
    assign onward_forth[k] = (after ? near[Forth+Top+1] : near[Forth+Top-1]) && !near[Forth+First];
  end

  // What the long window holds of each column. The last two have a bit for a tip before the run, and one for a tip after.
  logic [KindBits-1:0] back_kind_q, forth_kind_q;
  logic first_q, top_q, left_q, stops_q, joined_q;
  logic [1:0] marked_q, next_dash_q;
  always_ff @(posedge clk_i) begin
    {first_q, top_q, left_q} <= {own[First], own[Top], own[unjag_morph_pkg::CrossingBefore]};
    stops_q <= own[First] || crossed || !own[Top];
    joined_q <= !own[First] && !crossed && previous_top;
    back_kind_q <= unjag_lutaa_pkg::end_kind(own[3:0], previous_top, onward_back);
    forth_kind_q <= unjag_lutaa_pkg::end_kind(own[3:0], own[Top], onward_forth);
    marked_q <= {own[Top+:2] != '0, own[Top-1+:2] != '0};
    next_dash_q <= {unjag_lutaa_pkg::is_next_dash(own[Top-1+:4]), unjag_lutaa_pkg::is_next_dash(own[Top-2+:4])};
  end

  // ---- The searches. The centre is place Reach. ----

  localparam int Places = 2 * Reach + 2;
  localparam int FarBits = 7 + KindBits;

  unjag_pkg::token_t token, unused_token;
  logic [Places*FarBits-1:0] far;
  logic [KindBits-1:0] back_kind;
  logic present, joined;
  unjag_window #(.Width(FarBits), .Behind(Reach), .Ahead(Reach + 1)) u_far (
      .clk_i, .rst_ni, .token_i(sorted_token), .data_i({forth_kind_q, next_dash_q, marked_q, stops_q, left_q, first_q}),
      .token_o(token), .window_o(far)
  );
  unjag_step_delay #(.Width(KindBits + 2), .Steps(Reach + 1)) u_centre (
      .clk_i, .rst_ni, .token_i(sorted_token), .data_i({back_kind_q, top_q, joined_q}), .token_o(unused_token),
      .data_o({back_kind, present, joined})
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

  unjag_delay #(.Clocks(unjag_morph_pkg::SearchClocks)) u_present (.clk_i, .data_i(present), .data_o(present_o));
  unjag_back_arm #(.Reach(Reach), .CodeBits(KindBits)) u_back (
      .clk_i, .rst_ni, .token_i(token), .joined_i(joined), .code_i(back_kind), .arm_o(arms_o[ArmBits+:ArmBits])
  );
  unjag_end_search #(.Places(Reach + 1), .CodeBits(KindBits)) u_forth (
      .clk_i, .stops_i(stops[Reach+1+:Reach+1]), .codes_i(kinds[(Reach+1)*KindBits+:(Reach+1)*KindBits]), .arm_o(arms_o[0+:ArmBits])
  );

  // A run is marked up to its tip and not just past it, so the next dash is the first mark after a gap.
  for (genvar back = 0; back < 2; back++) begin : gen_way
    localparam int Way = 1 - 2 * back;
    logic [1:0] found;
    for (genvar tip = 0; tip < 2; tip++) begin : gen_tip
      logic [Reach-1:0] starts, dashes;
      unjag_morph_pkg::arm_t arm;
      logic unused_arm;
      for (genvar n = 0; n < Reach; n++) begin : gen_place
        localparam int X = Reach + (n + 1) * Way;
        assign starts[n] = firsts[X+back] || marks[tip*Places+X] && !marks[tip*Places+X-Way];
        assign dashes[n] = !firsts[X+back] && next_dashes[tip*Places+X];
      end
      unjag_end_search #(.Places(Reach), .CodeBits(1)) u_search (.clk_i, .stops_i(starts), .codes_i(dashes), .arm_o(arm));
      assign {found[tip], unused_arm} = {arm.code[0], ^arm};
    end
    assign dashes_o[back] = found[arms_o[back*ArmBits]];
  end

  localparam int BusyReach = unjag_lutaa_pkg::BusyReach;
  unjag_lutaa_ui_busy u_busy (
      .clk_i, .lefts_i(lefts[Reach-BusyReach+1+:2*BusyReach]), .firsts_i(firsts[Reach-BusyReach+1+:2*BusyReach]), .busy_o
  );

endmodule
