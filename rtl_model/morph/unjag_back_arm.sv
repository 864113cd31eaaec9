`timescale 1ns / 1ps

// The arm behind an edge is that of the previous edge plus one. So it needs only a register, or for
// vertical runs a line buffer. Latency: SearchClocks.
//
// Along a line, each lane first finds whether its run begins within the beat. Only those that do not
// wait for the last lane of the beat before, so the loop has one adder at any number of lanes.
module unjag_back_arm #(
    parameter int Reach = 32,
    parameter int CodeBits = 4,
    parameter int Lanes = 1,  // along one run, so 1 if it is vertical
    parameter bit Vertical = 1'b0,
    parameter int MaxWidth = 1920  // in beats
) (
    input  logic                                                   clk_i,
    input  logic                                                   rst_ni,
    input  unjag_pkg::token_t                                      token_i,
    input  logic              [                         Lanes-1:0] joined_i,  // the edge continues the previous one's run
    input  logic              [                Lanes*CodeBits-1:0] code_i,    // of the end, if not
    output logic              [Lanes*unjag_morph_pkg::ArmBits-1:0] arm_o
);

  localparam int ArmBits = unjag_morph_pkg::ArmBits;
  localparam int StepBits = $clog2(Reach + 1);

  logic pixel_q3;
  logic [CodeBits-1:0] previous_code;
  logic [StepBits-1:0] previous_steps;
  unjag_delay #(.Clocks(unjag_pkg::ColumnClocks)) u_pixel (.clk_i, .data_i(token_i.pixel), .data_o(pixel_q3));

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic carried, carried_q3, cut_off;
    logic [StepBits-1:0] steps, steps_q3, steps_q4;
    logic [CodeBits-1:0] code, code_q3, code_q4;
    assign carried = &joined_i[lane:0];
    always_comb begin
      {steps, code} = '0;
      for (int start = 0; start <= lane; start++) begin
        if (start == 0 || !joined_i[start])
          {steps, code} = lane - start > Reach ? {StepBits'(Reach), CodeBits'(0)} : {StepBits'(lane - start), code_i[start*CodeBits+:CodeBits]};
      end
    end
    unjag_delay #(.Width(1 + StepBits + CodeBits), .Clocks(unjag_pkg::ColumnClocks)) u_wait (
        .clk_i, .data_i({carried, steps, code}), .data_o({carried_q3, steps_q3, code_q3})
    );

    if (lane >= Reach) begin : gen_beyond
      assign cut_off = 1'b1;
    end else if (lane == 0) begin : gen_at_reach
      // No arm is longer than the reach, so only the reach's own bits need be tested.
      assign cut_off = (previous_steps & StepBits'(Reach)) == StepBits'(Reach);
    end else begin : gen_near_reach
      assign cut_off = previous_steps >= StepBits'(Reach - lane);
    end
    always_ff @(posedge clk_i) begin
      if (pixel_q3) begin
        if (!carried_q3) {steps_q4, code_q4} <= {steps_q3, code_q3};
        else if (cut_off) {steps_q4, code_q4} <= {StepBits'(Reach), CodeBits'(0)};
        else {steps_q4, code_q4} <= {previous_steps + StepBits'(lane + 1), previous_code};
      end
    end
    assign arm_o[lane*ArmBits+:ArmBits] = {unjag_morph_pkg::StepBits'(steps_q4), unjag_morph_pkg::CodeBits'(code_q4)};
  end

  logic [StepBits+CodeBits-1:0] last_arm;
  assign last_arm = {gen_lane[Lanes-1].steps_q4, gen_lane[Lanes-1].code_q4};
  if (Vertical) begin : gen_columns
    unjag_line_buffer_ram #(.Width(StepBits + CodeBits), .MaxWidth(MaxWidth), .WriteDelay(1)) u_arms (
        .clk_i, .rst_ni, .token_i, .stored_o({previous_steps, previous_code}), .store_i(last_arm)
    );
  end else begin : gen_line
    logic unused_line;
    assign unused_line = ^{rst_ni, token_i};
    assign {previous_steps, previous_code} = last_arm;
  end

endmodule
