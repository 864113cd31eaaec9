`timescale 1ns / 1ps

// Finds the end of an arm among Places candidates at once: the first that stops it. If none does,
// the arm is cut off at the last, with code 0. Latency: SearchClocks.
//
// Each further lane has the same candidates, one place on. One tree serves the last lane. The others
// look only at their candidates before its first, and otherwise take its answer.
module unjag_end_search #(
    parameter int Places = 33,  // at most 127
    parameter int CodeBits = 4,  // the low bits of a code that are in use
    parameter int Lanes = 1,
    localparam int Head = Lanes - 1  // the places before the tree's
) (
    input  logic                                      clk_i,
    input  logic [                   Head+Places-1:0] stops_i,
    input  logic [        (Head+Places)*CodeBits-1:0] codes_i,
    output logic [Lanes*unjag_morph_pkg::ArmBits-1:0] arm_o
);

  localparam int StepBits = unjag_morph_pkg::StepBits;
  localparam int ArmBits = StepBits + CodeBits;
  localparam int Levels = $clog2(Places + 1);
  localparam int TreeClocks = (Levels + 1) / 2;

  // A binary tree of two-way choices, with registers after each odd level.
  for (genvar level = 0; level <= Levels; level++) begin : gen_level
    localparam int Nodes = 1 << (Levels - level);
    logic [Nodes-1:0] found_d, found;
    logic [Nodes*ArmBits-1:0] arms_d, arms;

    for (genvar n = 0; n < Nodes; n++) begin : gen_node
      if (level > 0) begin : gen_choice
        assign found_d[n] = |gen_level[level-1].found[2*n+:2];
        assign arms_d[n*ArmBits+:ArmBits] = gen_level[level-1].found[2*n] ?
            gen_level[level-1].arms[2*n*ArmBits+:ArmBits] :
            gen_level[level-1].arms[(2*n+1)*ArmBits+:ArmBits];
      end else if (n < Places) begin : gen_candidate
        assign found_d[n] = stops_i[Head+n];
        assign arms_d[n*ArmBits+:ArmBits] = {StepBits'(n), codes_i[(Head+n)*CodeBits+:CodeBits]};
      end else begin : gen_cut_off
        assign found_d[n] = 1'b1;
        assign arms_d[n*ArmBits+:ArmBits] = {StepBits'(Places - 1), CodeBits'(0)};
      end
    end

    unjag_delay #(.Width(Nodes * (1 + ArmBits)), .Clocks(level % 2)) u_registers (
        .clk_i, .data_i({found_d, arms_d}), .data_o({found, arms})
    );
  end

  logic unused_found;
  assign unused_found = gen_level[Levels].found;

  logic [StepBits-1:0] far_steps;
  logic [CodeBits-1:0] far_code;
  assign {far_steps, far_code} = gen_level[Levels].arms;

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    localparam int Lead = Head - lane;  // of the tree
    localparam logic [ArmBits-1:0] CutOff = {StepBits'(Places - 1), CodeBits'(0)};
    logic [ArmBits-1:0] arm;
    if (Lead == 0) begin : gen_last
      assign arm = {far_steps, far_code};
    end else begin : gen_earlier
      logic [ArmBits-1:0] early_near, near;
      logic is_near;
      always_comb begin
        early_near = CutOff;
        for (int n = Lead - 1; n >= 0; n--)
          if (n < Places && stops_i[lane+n]) early_near = {StepBits'(n), codes_i[(lane+n)*CodeBits+:CodeBits]};
      end
      unjag_delay #(.Width(1 + ArmBits), .Clocks(TreeClocks)) u_near (
          .clk_i, .data_i({Lead >= Places || stops_i[Head-Lead+:Lead] != '0, early_near}), .data_o({is_near, near})
      );
      assign arm = is_near ? near : far_steps >= StepBits'(Lead >= Places ? 1 : Places - Lead) ? CutOff : {far_steps + StepBits'(Lead), far_code};
    end

    logic [StepBits-1:0] steps;
    logic [CodeBits-1:0] code;
    unjag_delay #(.Width(ArmBits), .Clocks(unjag_morph_pkg::SearchClocks - TreeClocks)) u_rest (.clk_i, .data_i(arm), .data_o({steps, code}));
    assign arm_o[lane*unjag_morph_pkg::ArmBits+:unjag_morph_pkg::ArmBits] = {steps, unjag_morph_pkg::CodeBits'(code)};
  end

endmodule
