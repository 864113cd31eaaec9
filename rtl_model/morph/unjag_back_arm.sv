`timescale 1ns / 1ps

// The arm behind an edge is that of the previous edge plus one. So it needs only a register, or for
// vertical runs a line buffer. Latency: SearchClocks.
module unjag_back_arm #(
    parameter int Reach = 32,
    parameter int CodeBits = 4,
    parameter bit Vertical = 1'b0,
    parameter int MaxWidth = 1920
) (
    input  logic                                 clk_i,
    input  logic                                 rst_ni,
    input  unjag_pkg::token_t                    token_i,
    input  logic                                 joined_i,  // the edge continues the previous one's run
    input  logic                  [CodeBits-1:0] code_i,    // of the end, if not
    output unjag_morph_pkg::arm_t                arm_o
);

  localparam int StepBits = $clog2(Reach + 1);

  logic pixel_q3, joined_q3;
  logic [CodeBits-1:0] code_q3, previous_code, code_q4;
  logic [StepBits-1:0] previous_steps, steps_q4;
  unjag_delay #(.Width(2 + CodeBits), .Clocks(unjag_pkg::ColumnClocks)) u_wait (
      .clk_i,
      .data_i({token_i.pixel, joined_i, code_i}),
      .data_o({pixel_q3, joined_q3, code_q3})
  );

  // No arm is longer than the reach, so only the reach's own bits need be tested.
  logic cut_off;
  assign cut_off = (previous_steps & StepBits'(Reach)) == StepBits'(Reach);
  always_ff @(posedge clk_i) begin
    if (pixel_q3) begin
      if (!joined_q3) {steps_q4, code_q4} <= {StepBits'(0), code_q3};
      else if (cut_off) {steps_q4, code_q4} <= {previous_steps, CodeBits'(0)};
      else {steps_q4, code_q4} <= {previous_steps + 1'b1, previous_code};
    end
  end

  if (Vertical) begin : gen_columns
    unjag_line_buffer_ram #(.Width(StepBits + CodeBits), .MaxWidth(MaxWidth), .WriteDelay(1)) u_arms (
        .clk_i, .rst_ni, .token_i, .stored_o({previous_steps, previous_code}), .store_i({steps_q4, code_q4})
    );
  end else begin : gen_line
    logic unused_line;
    assign unused_line = ^{rst_ni, token_i};
    assign {previous_steps, previous_code} = {steps_q4, code_q4};
  end

  assign arm_o = {unjag_morph_pkg::StepBits'(steps_q4), unjag_morph_pkg::CodeBits'(code_q4)};

endmodule
