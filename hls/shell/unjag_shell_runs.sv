`timescale 1ns / 1ps

// The window of edges, and the arms of two runs: through the top edge of its centre, which is ReachY lines
// above the newest, and through the left edge of the pixel above that. Kernels search for the arms ahead.
// Those behind are counted, since each follows from the one before.
module unjag_shell_runs #(
    parameter int MaxWidth = 1920,
    parameter int ReachX = 32,
    parameter int ReachY = 16,
    parameter bit Corners = 1'b1,
    parameter int Above = 2,  // the lines that the filter looks at; at least 2
    parameter int Aside = 2,  // likewise the columns on each side
    localparam int Lines = Above + 1 + ReachY,
    localparam int ArmBits = unjag_shell_pkg::ArmBits
) (
    input  logic                                      clk_i,
    input  logic                                      rst_ni,
    input  unjag_pkg::token_t                         token_i,
    input  logic              [                  1:0] edges_i,
    output unjag_pkg::token_t                         token_o,
    output logic              [(2*Aside+1)*Lines-1:0] lefts_o,  // (dx, dy) is bit (Aside + dx) * Lines + ReachY - dy
    output logic              [(2*Aside+1)*Lines-1:0] tops_o,
    output logic              [        2*ArmBits-1:0] backs_o,  // {up, left}
    output logic              [        2*ArmBits-1:0] forths_o  // {down, right}
);

  localparam int Ahead = unjag_shell_pkg::larger(ReachX + 1, Aside);
  localparam int Places = Aside + 1 + Ahead;
  localparam int ColumnBits = 1 + 2 * Lines;
  localparam int Centre = Aside * Lines + ReachY;
  localparam int CodeBits = unjag_morph_pkg::EdgeCodeBits;
  localparam int Clocks = unjag_shell_pkg::larger(
      unjag_morph_pkg::SearchClocks, unjag_shell_pkg::larger(unjag_kernels_pkg::RightArmClocks, unjag_kernels_pkg::DownArmClocks));

  unjag_pkg::token_t column_token, token;
  logic [2*Lines-1:0] column;
  logic [Places*ColumnBits-1:0] window;
  unjag_line_buffer #(.Width(2), .Lines(Lines - 1), .MaxWidth(MaxWidth), .Clear(1'b1)) u_lines (
      .clk_i, .rst_ni, .token_i, .data_i(edges_i), .token_o(column_token), .column_o(column)
  );
  unjag_window #(.Width(ColumnBits), .Behind(Aside), .Ahead(Ahead)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i({unjag_pkg::starts_line(column_token), column}), .token_o(token), .window_o(window)
  );

  // A line's first left edge is 0, so no search goes more than one column past a border. The top edges of
  // that column belong to another line, and are hidden. Synthesis keeps only the places that are read.
  logic [Places*Lines-1:0] lefts, tops;
  logic unused_places;
  assign unused_places = ^{window, lefts, tops};
  for (genvar x = 0; x < Places; x++) begin : gen_place
    logic outside;
    assign outside = x != Aside && window[(x < Aside ? x + 1 : x)*ColumnBits+2*Lines];
    for (genvar y = 0; y < Lines; y++) begin : gen_line
      assign {tops[x*Lines+y], lefts[x*Lines+y]} = window[x*ColumnBits+2*y+:2] & {!outside, 1'b1};
    end
  end
  unjag_token_delay #(.Clocks(Clocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);
  unjag_delay #(.Width(2 * $bits(lefts_o)), .Clocks(Clocks)) u_near (
      .clk_i, .data_i({lefts[0+:$bits(lefts_o)], tops[0+:$bits(tops_o)]}), .data_o({lefts_o, tops_o})
  );

  for (genvar run = 0; run < 2; run++) begin : gen_run
    localparam bit Vertical = run == 1;
    localparam int Reach = Vertical ? ReachY : ReachX;
    localparam int Forth = Vertical ? -1 : Lines;  // from a bit to the next along the run
    localparam int After = Vertical ? Lines : -1;  // and to the next across it

    // Bit n of the edges is n - 1 steps ahead. That of a code is of the boundary just before the edge n steps ahead.
    logic [Reach+2:0] edges;
    logic [CodeBits-1:0] own_code;
    logic [CodeBits*64-1:0] codes;
    for (genvar n = 0; n <= Reach + 2; n++) begin : gen_edge
      assign edges[n] = Vertical ? lefts[Centre+run+(n-1)*Forth] : tops[Centre+run+(n-1)*Forth];
    end
    for (genvar b = 0; b < CodeBits; b++) begin : gen_code
      logic [Reach+1:0] crossings;
      for (genvar n = 0; n <= Reach + 1; n++) begin : gen_edge
        localparam int Place = Centre + run + n * Forth + (b - 2) * After;
        assign crossings[n] = Vertical ? tops[Place] : lefts[Place];
      end
      assign {codes[b*64+:64], own_code[b]} = 65'(crossings);
    end

    unjag_morph_pkg::arm_t back;
    logic unused_code;
    assign unused_code = ^back.code;
    unjag_back_arm #(.Reach(Reach), .Vertical(Vertical), .MaxWidth(MaxWidth)) u_back (
        .clk_i, .rst_ni, .token_i(token), .joined_i(&edges[1:0] && own_code[2:1] == '0), .code_i(own_code & {Corners, 2'b11, Corners}),
        .arm_o(back)
    );
    unjag_delay #(.Width(ArmBits), .Clocks(Clocks - unjag_morph_pkg::SearchClocks)) u_wait (
        .clk_i, .data_i({back.code[CodeBits-1:0], back.steps}), .data_o(backs_o[run*ArmBits+:ArmBits])
    );

    if (Vertical) begin : gen_down
      unjag_down_arm_kernel #(.Width(ArmBits), .Clocks(Clocks)) u_forth (
          .clk_i, .rst_ni, .edges_i(64'(edges[Reach+2:2])), .corners_before_i(codes[0+:64]), .crossings_before_i(codes[64+:64]),
          .crossings_after_i(codes[128+:64]), .corners_after_i(codes[192+:64]), .result_o(forths_o[ArmBits+:ArmBits])
      );
    end else begin : gen_right
      unjag_right_arm_kernel #(.Width(ArmBits), .Clocks(Clocks)) u_forth (
          .clk_i, .rst_ni, .edges_i(64'(edges[Reach+2:2])), .corners_before_i(codes[0+:64]), .crossings_before_i(codes[64+:64]),
          .crossings_after_i(codes[128+:64]), .corners_after_i(codes[192+:64]), .result_o(forths_o[0+:ArmBits])
      );
    end
  end

endmodule
