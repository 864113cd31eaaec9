`timescale 1ns / 1ps

// For lutaa-ui, in place of unjag_lutaa_arms. An arm's code is its end's kind, as the pixel sees it.
//
//   edges_i --> line buffer --+--> along the row, and how busy it is --.--> what each pixel sees
//                             '--> down the column --> wait ----------'
module unjag_lutaa_ui_arms #(
    parameter int Lanes = 1,
    parameter int MaxWidth = 1920
) (
    input  logic                                                       clk_i,
    input  logic                                                       rst_ni,
    input  unjag_pkg::token_t                                          token_i,
    input  logic              [  Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_i,
    output unjag_pkg::token_t                                          token_o,
    output logic              [                           2*Lanes-1:0] present_o,
    output logic              [  2*Lanes*unjag_morph_pkg::ArmBits-1:0] backs_o,
    output logic              [  2*Lanes*unjag_morph_pkg::ArmBits-1:0] forths_o,
    output logic              [4*Lanes*unjag_lutaa_pkg::StateBits-1:0] states_o,
    output logic              [   Lanes*unjag_lutaa_pkg::BusyBits-1:0] busy_o  // about the pixel of a lane's second run
);

  localparam int ArmBits = unjag_morph_pkg::ArmBits;
  localparam int CodeBits = unjag_morph_pkg::CodeBits;
  localparam int StateBits = unjag_lutaa_pkg::StateBits;
  localparam int KindBits = unjag_lutaa_pkg::KindBits;
  localparam int Above = unjag_lutaa_pkg::UiAbove;
  localparam int Lines = unjag_lutaa_pkg::UiLines;
  localparam int ColumnBits = 2 * Lines + 1;
  localparam int ShortBits = $clog2(unjag_lutaa_pkg::ReachY + 1);
  localparam int FoundBits = 2 * (ShortBits + KindBits) + 1;  // of a vertical run: only the bits that can be set

  unjag_pkg::token_t column_token, window_token, token_q, found_token, row_token, late_token;
  logic [Lanes*2-1:0] newest, dashes;
  logic [Lanes*2*Lines-1:0] by_line;
  logic [Lanes*ColumnBits-1:0] columns;
  logic [(Lanes+3)*ColumnBits-1:0] window;
  logic [Lanes*4-1:0] row_lefts;
  logic [Lanes*5-1:0] row_tops;
  logic [Lanes-1:0] row_present;
  logic [Lanes*2*ArmBits-1:0] row_arms;
  logic [Lanes*FoundBits-1:0] found, late_found;
  logic unused_signs;
  assign unused_signs = ^edges_i;
  unjag_line_buffer #(.Width(2), .Lanes(Lanes), .Lines(Lines - 1), .MaxWidth(MaxWidth), .Clear(1'b1)) u_lines (
      .clk_i, .rst_ni, .token_i, .data_i(newest), .token_o(column_token), .column_o(by_line)
  );
  unjag_lutaa_ui_row #(.Lanes(Lanes)) u_row (
      .clk_i, .rst_ni, .token_i(column_token), .lefts_i(row_lefts), .tops_i(row_tops), .token_o(row_token),
      .present_o(row_present), .arms_o(row_arms), .dashes_o(dashes), .busy_o
  );
  unjag_window #(.Width(ColumnBits), .Lanes(Lanes), .Behind(2), .Ahead(1)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(columns), .token_o(window_token), .window_o(window)
  );
  unjag_token_delay u_token_q (.clk_i, .rst_ni, .token_i(window_token), .token_o(token_q));
  unjag_token_delay #(.Clocks(unjag_morph_pkg::SearchClocks)) u_found_token (.clk_i, .rst_ni, .token_i(token_q), .token_o(found_token));
  unjag_step_delay #(.Width(Lanes * FoundBits), .Steps(unjag_lutaa_pkg::ui_row_steps(Lanes) - 1)) u_wait (
      .clk_i, .rst_ni, .token_i(found_token), .data_i(found), .token_o(late_token), .data_o(late_found)
  );
  unjag_in_step u_in_step (.clk_i, .rst_ni, .early_i(row_token), .late_i(late_token));
  unjag_token_delay u_token (.clk_i, .rst_ni, .token_i(row_token), .token_o);

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [Lines-1:0] lefts, tops;  // bit n is of the line n below the highest
    for (genvar n = 0; n < Lines; n++) begin : gen_line
      assign {tops[n], lefts[n]} = by_line[2*((lane+1)*Lines-1-n)+:2];
    end
    assign newest[2*lane+:2] = edges_i[lane*unjag_morph_pkg::EdgesBits+:2];
    assign {row_tops[5*lane+:5], row_lefts[4*lane+:4]} = {tops[Above-2+:5], lefts[Above-2+:4]};
    assign columns[lane*ColumnBits+:ColumnBits] = {lane == 0 && unjag_pkg::starts_line(column_token), tops, lefts};

    logic [4*ColumnBits-1:0] near;
    logic [2*ArmBits-1:0] early_arms;
    logic [4*ArmBits-1:0] arms;  // {back, forth} of each run
    logic present, unused_high_bits;
    assign {near, unused_high_bits} = {window[lane*ColumnBits+:4*ColumnBits], ^early_arms};
    unjag_lutaa_ui_column #(.MaxWidth(MaxWidth / Lanes)) u_column (
        .clk_i, .rst_ni, .token_i(token_q), .window_i(near), .present_o(present), .arms_o(early_arms)
    );
    assign {found[(lane+1)*FoundBits-1], arms[0+:2*ArmBits]} = {present, row_arms[lane*2*ArmBits+:2*ArmBits]};
    for (genvar n = 0; n < 2; n++) begin : gen_wait
      localparam int At = lane * FoundBits + n * (ShortBits + KindBits);
      assign found[At+:ShortBits+KindBits] = {early_arms[n*ArmBits+CodeBits+:ShortBits], early_arms[n*ArmBits+:KindBits]};
      assign arms[(2+n)*ArmBits+:ArmBits] =
          {unjag_morph_pkg::StepBits'(late_found[At+KindBits+:ShortBits]), CodeBits'(late_found[At+:KindBits])};
    end

    // ---- uj_seen_arm and uj_step_state ----

    always_ff @(posedge clk_i) present_o[2*lane+:2] <= {late_found[(lane+1)*FoundBits-1], row_present[lane]};
    for (genvar n = 0; n < 4; n++) begin : gen_end
      localparam bit Vertical = n >= 2;
      localparam int Run = 2 * lane + n / 2;
      logic [unjag_morph_pkg::StepBits-1:0] steps, steps_q;
      logic [KindBits-2:0] shape, shape_q;
      logic after, after_q, near_q, too_far, unused_code;
      assign {steps, shape, after} = {arms[n*ArmBits+CodeBits+:unjag_morph_pkg::StepBits], arms[n*ArmBits+:KindBits]};
      assign unused_code = ^arms[n*ArmBits+KindBits+:CodeBits-KindBits];
      assign too_far = shape == unjag_lutaa_pkg::Step1 ? steps >= 3 : shape == unjag_lutaa_pkg::Step2 ? steps >= 6 :
                       shape == unjag_lutaa_pkg::Step4 && steps >= (Vertical ? 6 : 12);
      always_ff @(posedge clk_i) begin
        {steps_q, after_q, near_q} <= {steps, after, steps < 2};
        shape_q <= !Vertical && dashes[2*lane+n%2] && shape == unjag_lutaa_pkg::Tip ? unjag_lutaa_pkg::Step8 :
                   too_far ? unjag_lutaa_pkg::Tip : shape;
      end
      assign states_o[(4*lane+n)*StateBits+:StateBits] = {near_q, shape_q, after_q};
      if (n % 2 == 1) begin : gen_back
        assign backs_o[Run*ArmBits+:ArmBits] = {steps_q, CodeBits'({shape_q, after_q})};
      end else begin : gen_forth
        assign forths_o[Run*ArmBits+:ArmBits] = {steps_q, CodeBits'({shape_q, after_q})};
      end
    end
  end

endmodule
