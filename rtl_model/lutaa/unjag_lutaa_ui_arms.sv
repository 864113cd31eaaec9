`timescale 1ns / 1ps

// For lutaa-ui, in place of unjag_lutaa_arms. An arm's code is its end's kind, as the pixel sees it.
//
//   edges_i --> line buffer --+--> along the row, and how busy it is --.--> what each pixel sees
//                             '--> down the column --> wait ----------'
module unjag_lutaa_ui_arms #(
    parameter int MaxWidth = 1920
) (
    input  logic                                                    clk_i,
    input  logic                                                    rst_ni,
    input  unjag_pkg::token_t                                       token_i,
    input  unjag_morph_pkg::edges_t                                 edges_i,
    output unjag_pkg::token_t                                       token_o,
    output logic                    [                          1:0] present_o,
    output logic                    [  2*unjag_morph_pkg::ArmBits-1:0] backs_o,
    output logic                    [  2*unjag_morph_pkg::ArmBits-1:0] forths_o,
    output logic                    [4*unjag_lutaa_pkg::StateBits-1:0] states_o,
    output logic                    [unjag_lutaa_pkg::BusyBits-1:0] busy_o  // about the pixel of run 1
);

  localparam int ArmBits = unjag_morph_pkg::ArmBits;
  localparam int StateBits = unjag_lutaa_pkg::StateBits;
  localparam int Above = unjag_lutaa_pkg::UiAbove;
  localparam int Lines = unjag_lutaa_pkg::UiLines;

  // Bit n is of the line n below the highest.
  unjag_pkg::token_t column_token;
  logic [2*Lines-1:0] by_line;
  logic [Lines-1:0] lefts, tops;
  logic unused_signs;
  assign unused_signs = edges_i.top_rises ^ edges_i.left_rises;
  unjag_line_buffer #(.Width(2), .Lines(Lines - 1), .MaxWidth(MaxWidth), .Clear(1'b1)) u_lines (
      .clk_i, .rst_ni, .token_i, .data_i({edges_i.top, edges_i.left}), .token_o(column_token), .column_o(by_line)
  );
  for (genvar n = 0; n < Lines; n++) begin : gen_line
    assign {tops[n], lefts[n]} = by_line[2*(Lines-1-n)+:2];
  end

  unjag_pkg::token_t row_token, found_token, late_token;
  logic [1:0] present, dashes;
  logic [4*ArmBits-1:0] arms;  // {back, forth} of each run
  logic [2*ArmBits:0] found;
  unjag_lutaa_ui_row u_row (
      .clk_i, .rst_ni, .token_i(column_token), .lefts_i(lefts[Above-2+:4]), .tops_i(tops[Above-2+:5]), .token_o(row_token),
      .present_o(present[0]), .arms_o(arms[0+:2*ArmBits]), .dashes_o(dashes), .busy_o
  );
  unjag_lutaa_ui_column #(.MaxWidth(MaxWidth)) u_column (
      .clk_i, .rst_ni, .token_i(column_token), .lefts_i(lefts), .tops_i(tops), .token_o(found_token),
      .present_o(found[2*ArmBits]), .arms_o(found[0+:2*ArmBits])
  );

  // Only the bits that can be set wait.
  localparam int KindBits = unjag_lutaa_pkg::KindBits;
  localparam int CodeBits = unjag_morph_pkg::CodeBits;
  localparam int ShortBits = $clog2(unjag_lutaa_pkg::ReachY + 1);
  logic [2*(ShortBits+KindBits)-1:0] short_arms, late_arms;
  logic unused_high_bits;
  assign unused_high_bits = ^found;
  for (genvar n = 0; n < 2; n++) begin : gen_wait
    localparam int At = n * (ShortBits + KindBits);
    assign short_arms[At+:ShortBits+KindBits] = {found[n*ArmBits+CodeBits+:ShortBits], found[n*ArmBits+:KindBits]};
    assign arms[(2+n)*ArmBits+:ArmBits] =
        {unjag_morph_pkg::StepBits'(late_arms[At+KindBits+:ShortBits]), CodeBits'(late_arms[At+:KindBits])};
  end
  unjag_step_delay #(.Width(2 * (ShortBits + KindBits) + 1), .Steps(unjag_lutaa_pkg::UiRowSteps - 1)) u_wait (
      .clk_i, .rst_ni, .token_i(found_token), .data_i({found[2*ArmBits], short_arms}), .token_o(late_token),
      .data_o({present[1], late_arms})
  );
  unjag_in_step u_in_step (.clk_i, .rst_ni, .early_i(row_token), .late_i(late_token));

  // ---- uj_seen_arm and uj_step_state ----

  unjag_token_delay u_token (.clk_i, .rst_ni, .token_i(row_token), .token_o);
  always_ff @(posedge clk_i) present_o <= present;
  for (genvar n = 0; n < 4; n++) begin : gen_end
    localparam bit Vertical = n >= 2;
    logic [unjag_morph_pkg::StepBits-1:0] steps, steps_q;
    logic [KindBits-2:0] shape, shape_q;
    logic after, after_q, near_q, too_far, unused_code;
    assign {steps, shape, after} = {arms[n*ArmBits+CodeBits+:unjag_morph_pkg::StepBits], arms[n*ArmBits+:KindBits]};
    assign unused_code = ^arms[n*ArmBits+KindBits+:CodeBits-KindBits];
    assign too_far = shape == unjag_lutaa_pkg::Step1 ? steps >= 3 : shape == unjag_lutaa_pkg::Step2 ? steps >= 6 :
                     shape == unjag_lutaa_pkg::Step4 && steps >= (Vertical ? 6 : 12);
    always_ff @(posedge clk_i) begin
      {steps_q, after_q, near_q} <= {steps, after, steps < 2};
      shape_q <= !Vertical && dashes[n%2] && shape == unjag_lutaa_pkg::Tip ? unjag_lutaa_pkg::Step8 :
                 too_far ? unjag_lutaa_pkg::Tip : shape;
    end
    assign states_o[n*StateBits+:StateBits] = {near_q, shape_q, after_q};
    if (n % 2 == 1) begin : gen_back
      assign backs_o[n/2*ArmBits+:ArmBits] = {steps_q, CodeBits'({shape_q, after_q})};
    end else begin : gen_forth
      assign forths_o[n/2*ArmBits+:ArmBits] = {steps_q, CodeBits'({shape_q, after_q})};
    end
  end

endmodule
